const imports = (...families) => families.map((family) => `import 'flux-elements/${family}';`).join('');

export default {
  name: 'Ours',
  imports: {
    button: imports('button'),
    core: imports('button', 'input', 'field', 'tabs', 'dropdown', 'menu', 'tooltip', 'modal', 'appearance'),
    more: imports('checkbox', 'radio', 'select', 'table'),
  },
  button: (n) => `<flux-button>Button ${n}</flux-button>`,
  input: (n) => `<flux-input name="f${n}" label="Field ${n}"></flux-input>`,
  row: (n, items) => `<flux-checkbox aria-label="Select ${n}"></flux-checkbox>
    <flux-button tooltip="Edit row ${n}">Edit</flux-button>
    <flux-dropdown>
      <flux-button>More</flux-button>
      <flux-menu>${items((label) => `<flux-menu-item>${label}</flux-menu-item>`)}</flux-menu>
    </flux-dropdown>`,
  restyle: (button, on) => button.setAttribute('variant', on ? 'primary' : 'outline'),
  menu: {
    trigger: 'flux-dropdown flux-button',
    isShown: (page) => !!page.querySelector('flux-menu').shadowRoot.querySelector('[data-side]'),
  },
  modal: {
    markup: (content) => `<flux-modal name="edit"><h2>Edit</h2>${content}</flux-modal>`,
    trigger: (button) => `<flux-modal-trigger name="edit">${button}</flux-modal-trigger>`,
    open: (modal) => modal.show(),
    isShown: (modal) => modal.shadowRoot.querySelector('dialog')?.open,
  },
  tabs: (all) => `<flux-tab-group>
    <flux-tabs>${all((n) => `<flux-tab name="t${n}">Tab ${n}</flux-tab>`)}</flux-tabs>
    ${all((n) => `<flux-tab-panel name="t${n}">Panel ${n}</flux-tab-panel>`)}
  </flux-tab-group>`,
  radios: (all) =>
    `<flux-radio-group name="r" value="1">${all((n) => `<flux-radio value="${n}" label="Choice ${n}"></flux-radio>`)}</flux-radio-group>`,
  table: (rows) =>
    `<flux-table><flux-table-rows>${rows('flux-table-row', 'flux-table-cell')}</flux-table-rows></flux-table>`,
  select: (options) =>
    `<flux-select variant="listbox" searchable label="Place">${options('flux-select-option')}</flux-select>`,
};
