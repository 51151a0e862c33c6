const imports = (...paths) => paths.map((path) => `import '@material/web/${path}.js';`).join('');

// prettier-ignore
const core = [
  'button/filled-button', 'textfield/outlined-text-field', 'tabs/tabs', 'tabs/primary-tab', 'menu/menu',
  'menu/menu-item', 'dialog/dialog',
];

/** It has no tooltip, so its rows use `title`. A variant is a tag of its own, so the attribute is `disabled`. */
export default {
  name: 'Material Web',
  isPeer: true,
  imports: { button: imports('button/filled-button'), core: imports(...core), more: imports('checkbox/checkbox') },
  button: (n) => `<md-filled-button>Button ${n}</md-filled-button>`,
  input: (n) => `<md-outlined-text-field name="f${n}" label="Field ${n}"></md-outlined-text-field>`,
  row: (n, items) => `<md-checkbox aria-label="Select ${n}"></md-checkbox>
    <md-filled-button title="Edit row ${n}">Edit</md-filled-button>
    <span style="position: relative">
      <md-filled-button id="m${n}">More</md-filled-button>
      <md-menu anchor="m${n}">${items((label) => `<md-menu-item><div slot="headline">${label}</div></md-menu-item>`)}</md-menu>
    </span>`,
  restyle: (button) => button.toggleAttribute('disabled'),
  menu: {
    trigger: '#m0',
    open: (page) => (page.querySelector('md-menu').open = true),
    isShown: (page) => page.querySelector('md-menu').shadowRoot.querySelector('.menu').style.opacity === '1',
  },
  modal: {
    markup: (content) => `<md-dialog><div slot="headline">Edit</div><div slot="content">${content}</div></md-dialog>`,
    open: (modal) => modal.show(),
    isShown: (modal) => modal.shadowRoot.querySelector('dialog').open,
  },
};
