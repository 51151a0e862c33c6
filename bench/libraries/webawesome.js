const imports = (...names) =>
  names.map((name) => `import '@awesome.me/webawesome/dist/components/${name}/${name}.js';`).join('');

export default {
  name: 'Web Awesome',
  isPeer: true,
  theme: '@awesome.me/webawesome/dist/styles/themes/default.css',
  imports: {
    button: imports('button'),
    core: imports('button', 'input', 'tab-group', 'tab', 'tab-panel', 'dropdown', 'dropdown-item', 'tooltip', 'dialog'),
    more: imports('checkbox'),
  },
  button: (n) => `<wa-button>Button ${n}</wa-button>`,
  input: (n) => `<wa-input name="f${n}" label="Field ${n}"></wa-input>`,
  row: (n, items) => `<wa-checkbox aria-label="Select ${n}"></wa-checkbox>
    <wa-button id="e${n}">Edit</wa-button><wa-tooltip for="e${n}">Edit row ${n}</wa-tooltip>
    <wa-dropdown>
      <wa-button slot="trigger">More</wa-button>
      ${items((label) => `<wa-dropdown-item>${label}</wa-dropdown-item>`)}
    </wa-dropdown>`,
  restyle: (button, on) => button.setAttribute('variant', on ? 'brand' : 'neutral'),
  menu: {
    trigger: '[slot=trigger]',
    isShown: (page) => !!page.querySelector('wa-dropdown').shadowRoot.querySelector('[data-current-placement]'),
  },
  modal: {
    markup: (content) => `<wa-dialog label="Edit">${content}</wa-dialog>`,
    open: (modal) => (modal.open = true),
    isShown: (modal) => modal.shadowRoot.querySelector('dialog').open,
  },
};
