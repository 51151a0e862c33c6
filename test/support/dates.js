/* What a person does with a calendar or a picker whose id is `c`. */
import { $, $$ } from './fixture.js';
import { click, press, type } from './user.js';
import { settled, until } from './wait.js';

/** `Intl` puts narrow spaces and direction marks in its text, and each engine has its own. */
export const plain = (text) =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();

export const day = (iso) => `#c >>> [data-date="${iso}"]`;
export const days = (selector) => $$(`#c >>> td${selector}`).map((each) => each.dataset.date);
export const focusedDay = () => $('#c').shadowRoot.activeElement?.dataset.date;
export const headings = () => $$('#c >>> .heading').map((each) => plain(each.textContent));
export const status = () => plain($('#c >>> [role=status]').textContent);
export const shown = () => plain($('#c >>> .trigger').textContent);

export const timeRow = (time, list = 'list') => `#c >>> #${list}-${time.replace(':', '')}`;
export const times = (selector = '') => $$(`#c >>> .time${selector}`).map((each) => plain(each.textContent));

export const isOpen = () => $('#c').matches(':state(open)');

export async function open(target = '#c >>> .box') {
  await click(target);
  await until(() => isOpen() && $('#c >>> #panel[data-side]'), 'the panel opens');
  await settled();
}

/** Types over what a box holds, and stays in it. */
export async function retype(text, selector = '#c >>> input') {
  $(selector).focus();
  $(selector).select();
  await press('Backspace');
  await type(text);
}

/** The ISO text of the user's day, some days from today. */
export function fromToday(offset = 0) {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate() + offset)).toISOString().slice(0, 10);
}
