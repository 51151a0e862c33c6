/* The date and time controls, in the form that `controls.js` describes. */
import { day, open, retype, timeRow } from '../../support/dates.js';
import { $, click, press, until } from '../../support/index.js';

const control = (tag, more, [initial, edited], edit, traits) => ({
  role: 'combobox',
  native: '<input required>',
  markup: (attributes, filled) =>
    `<flux-${tag} id="c" name="n" ${more} ${attributes} ${filled ? `value="${traits?.written ?? initial}"` : ''}></flux-${tag}>`,
  property: 'value',
  empty: '',
  initial,
  edited,
  posts: [`n=${initial}`, `n=${edited}`],
  edit,
  ...traits,
});

const march = 'open-to="2026-03-01"';
const twoDays = ['2026-03-09', '2026-03-12'];

async function choose(...targets) {
  await open();
  for (const target of targets) await click(target);
}

export const dateControls = {
  calendar: control('calendar', march, twoDays, () => click(day('2026-03-12')), { role: 'group' }),
  'date picker': control('date-picker', march, twoDays, () => choose(day('2026-03-12'))),
  'typed date': control(
    'date-picker',
    'type="input"',
    twoDays,
    async () => {
      await retype('3/12/26');
      await until(() => $('#c').value === '2026-03-12');
      $('#c >>> input').blur();
    },
    { submitsOnEnter: true },
  ),
  'date range': control(
    'date-picker',
    `mode="range" ${march}`,
    [
      { start: '2026-03-02', end: '2026-03-06' },
      { start: '2026-03-09', end: '2026-03-12' },
    ],
    () => choose(...twoDays.map(day)),
    {
      empty: null,
      written: '2026-03-02/2026-03-06',
      posts: ['n[start]=2026-03-02&n[end]=2026-03-06', 'n[start]=2026-03-09&n[end]=2026-03-12'],
    },
  ),
  'time picker': control('time-picker', 'open-to="09:00"', ['09:00', '09:30'], () => choose(timeRow('09:30'))),
  'datetime picker': control(
    'datetime-picker',
    `${march} default-time="09:00"`,
    ['2026-03-09T09:00', '2026-03-12T09:00'],
    () => choose(day('2026-03-12')).then(() => press('Escape')),
  ),
};
