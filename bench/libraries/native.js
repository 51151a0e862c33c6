export default {
  name: 'Native',
  button: (n) => `<button>Button ${n}</button>`,
  input: (n) => `<label>Field ${n} <input name="f${n}"></label>`,
  row: (n, items) => `<input type="checkbox" aria-label="Select ${n}">
    <button title="Edit row ${n}">Edit</button>
    <button popovertarget="m${n}">More</button>
    <div popover id="m${n}">${items((label) => `<button>${label}</button>`)}</div>`,
  restyle: (button) => button.toggleAttribute('disabled'),
  menu: {
    trigger: '[popovertarget]',
    isShown: (page) => page.querySelector('[popover]').checkVisibility(),
  },
  modal: {
    markup: (content) => `<dialog><h2>Edit</h2>${content}</dialog>`,
    open: (modal) => modal.showModal(),
    isShown: (modal) => modal.open,
  },
  table: (rows) => `<table><tbody>${rows('tr', 'td')}</tbody></table>`,
};
