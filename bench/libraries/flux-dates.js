import { dateWorks } from '../date-works.js';
import flux from './flux.js';

const inside = (page, selector) => page.querySelector('flux-date-picker').shadowRoot.querySelector(selector);

export default {
  name: 'Ours',
  imports: { core: "import 'flux-elements/date-picker'; import 'flux-elements/input';" },
  works: dateWorks,
  input: flux.input,
  picker: {
    markup: (n, value) => `<flux-date-picker name="f${n}" label="Field ${n}" value="${value}"></flux-date-picker>`,
    approach: (page) => page.querySelector('flux-date-picker').focus(),
    open: (page) => inside(page, '#control').click(),
    isShown: (page) => !!inside(page, '[data-side]'),
    next: (page) => inside(page, '.next'),
    heading: (page) => inside(page, '.heading').textContent,
  },
};
