/* The tests of each stack bind the same date and time controls, by these ids and labels. */
import { model, shown } from './controls.js';
import { eventually } from './page.js';

export const initial = {
  day: '2026-03-09',
  days: ['2026-03-02'],
  stay: { start: '2026-03-02', end: '2026-03-06' },
  time: '09:00',
  moment: '2026-03-09T09:00',
};

/** What each app sets when its `#change` button is pressed. */
export const changed = {
  day: '2027-01-31',
  days: [],
  stay: { start: '2027-02-01', end: '2027-02-03' },
  time: '23:30',
  moment: '2027-01-31T23:30',
};

/** The controls as markup. `bind` gives the attribute that binds one. */
export const markup = (bind) => `
  <flux-date-picker id="day" label="Day" type="input" ${bind('day')}></flux-date-picker>
  <flux-date-picker id="stay" label="Stay" mode="range" clearable ${bind('stay')}></flux-date-picker>
  <flux-time-picker id="time" label="Time" ${bind('time')}></flux-time-picker>
  <flux-datetime-picker id="moment" label="Moment" ${bind('moment')}></flux-datetime-picker>
  <flux-calendar id="days" label="Days" multiple ${bind('days')}></flux-calendar>`;

/** Edits each control as a user would, clears the range, and has the app change them all. Both sides must agree. */
export async function checkBindings(page) {
  const expected = { ...initial };
  const agree = (change) => {
    Object.assign(expected, change);
    return eventually(async () => [await model(page), await shown(page, Object.keys(initial))], [expected, expected]);
  };
  const box = (name) => page.getByRole('combobox', { name, exact: true });
  const pick = (id, day) =>
    page
      .locator(`#${id}`)
      .getByRole('gridcell', { name: `March ${day}, 2026` })
      .click();
  const choose = (id, time) =>
    page
      .locator(`#${id}`)
      .getByRole('option', { name: RegExp(`^${time}\\sAM`) })
      .click();

  await agree();
  await box('Day').fill('4 jul 26');
  await box('Day').blur();
  await agree({ day: '2026-07-04' });
  await box('Stay').click();
  await pick('stay', 10);
  await pick('stay', 12);
  await agree({ stay: { start: '2026-03-10', end: '2026-03-12' } });
  await box('Stay').press('Delete');
  await agree({ stay: null });
  await box('Time').click();
  await choose('time', '9:30');
  await agree({ time: '09:30' });
  await box('Moment').click();
  await choose('moment', '10:00');
  await agree({ moment: '2026-03-09T10:00' });
  await pick('days', 5);
  await agree({ days: ['2026-03-02', '2026-03-05'] });
  await page.click('#change');
  await agree(changed);
}
