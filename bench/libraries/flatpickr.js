import { dateWorks } from '../date-works.js';

const find = (selector) => document.querySelector(selector);

export default {
  name: 'flatpickr',
  isPeer: true,
  theme: 'flatpickr/dist/flatpickr.css',
  imports: { core: "import flatpickr from 'flatpickr'; window.flatpickr = flatpickr;" },
  works: dateWorks,
  picker: {
    markup: (n, value) => `<label>Field ${n} <input name="f${n}" value="${value}"></label>`,
    start: (page) => window.flatpickr(page.querySelectorAll('input')),
    open: (page) => page.querySelector('input').click(),
    isShown: () => !!find('.flatpickr-calendar.open'),
    next: () => find('.flatpickr-next-month'),
    heading: () => find('.cur-year').value,
  },
};
