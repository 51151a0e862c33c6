const imports = (...names) => names.map((name) => `import '@fluentui/web-components/${name}.js';`).join('');

/** Its theme is tokens that a script sets. */
const theme = `import { setTheme } from '@fluentui/web-components/theme/set-theme.js';
  import { webLightTheme } from '@fluentui/tokens';
  setTheme(webLightTheme);`;

// prettier-ignore
const core = [
  'button', 'text-input', 'field', 'tablist', 'tab', 'menu', 'menu-button', 'menu-list', 'menu-item', 'tooltip', 'dialog',
  'dialog-body',
];

export default {
  name: 'Fluent',
  isPeer: true,
  imports: { button: theme + imports('button'), core: theme + imports(...core), more: imports('checkbox') },
  button: (n) => `<fluent-button>Button ${n}</fluent-button>`,
  input: (n) => `<fluent-text-input name="f${n}">Field ${n}</fluent-text-input>`,
  row: (n, items) => `<fluent-checkbox aria-label="Select ${n}"></fluent-checkbox>
    <fluent-button id="e${n}">Edit</fluent-button>
    <fluent-tooltip anchor="e${n}">Edit row ${n}</fluent-tooltip>
    <fluent-menu>
      <fluent-menu-button slot="trigger">More</fluent-menu-button>
      <fluent-menu-list>${items((label) => `<fluent-menu-item>${label}</fluent-menu-item>`)}</fluent-menu-list>
    </fluent-menu>`,
  restyle: (button, on) => button.setAttribute('appearance', on ? 'primary' : 'outline'),
  menu: {
    trigger: 'fluent-menu-button',
    isShown: (page) => page.querySelector('fluent-menu-list').matches(':popover-open'),
  },
  modal: {
    markup: (content) =>
      `<fluent-dialog><fluent-dialog-body><h2 slot="title">Edit</h2>${content}</fluent-dialog-body></fluent-dialog>`,
    open: (modal) => modal.show(),
    isShown: (modal) => modal.shadowRoot.querySelector('dialog').open,
  },
};
