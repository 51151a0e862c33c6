const imports = (...names) =>
  names.map((name) => `import '@shoelace-style/shoelace/dist/components/${name}/${name}.js';`).join('');

// prettier-ignore
const core = ['button', 'input', 'tab-group', 'tab', 'tab-panel', 'dropdown', 'menu', 'menu-item', 'tooltip', 'dialog'];

export default {
  name: 'Shoelace',
  isPeer: true,
  theme: '@shoelace-style/shoelace/dist/themes/light.css',
  imports: { button: imports('button'), core: imports(...core), more: imports('checkbox') },
  button: (n) => `<sl-button>Button ${n}</sl-button>`,
  input: (n) => `<sl-input name="f${n}" label="Field ${n}"></sl-input>`,
  row: (n, items) => `<sl-checkbox aria-label="Select ${n}"></sl-checkbox>
    <sl-tooltip content="Edit row ${n}"><sl-button>Edit</sl-button></sl-tooltip>
    <sl-dropdown>
      <sl-button slot="trigger">More</sl-button>
      <sl-menu>${items((label) => `<sl-menu-item>${label}</sl-menu-item>`)}</sl-menu>
    </sl-dropdown>`,
  restyle: (button, on) => button.setAttribute('variant', on ? 'primary' : 'default'),
  menu: {
    trigger: '[slot=trigger]',
    isShown: (page) => !!page.querySelector('sl-dropdown').shadowRoot.querySelector('[data-current-placement]'),
  },
  modal: {
    markup: (content) => `<sl-dialog label="Edit">${content}</sl-dialog>`,
    open: (modal) => modal.show(),
    isShown: (modal) => modal.shadowRoot.querySelector('[part=panel]').checkVisibility(),
  },
};
