import { dateWorks } from '../date-works.js';

const inside = (page, selector) => page.querySelector('calendar-date').shadowRoot.querySelector(selector);

/** Cally is a calendar alone, so it goes in the browser's own popover. */
export default {
  name: 'Cally',
  isPeer: true,
  imports: { core: "import 'cally';" },
  works: dateWorks,
  picker: {
    markup: (n, value) => `<label>Field ${n} <button type="button" popovertarget="p${n}">${value}</button></label>
      <div id="p${n}" popover><calendar-date value="${value}"><calendar-month></calendar-month></calendar-date></div>`,
    approach: (page) => page.querySelector('button').focus(),
    open(page) {
      page.querySelector('button').click();
      page.querySelector('calendar-date').focus();
    },
    isShown: (page) => !!page.querySelector(':popover-open'),
    next: (page) => inside(page, '[part~=next]'),
    heading: (page) => String(page.querySelector('calendar-date').focusedDate),
  },
};
