/* The tests of each stack bind the same controls, by these ids and labels. */

export const initial = {
  text: 'Ada',
  notes: 'Hi',
  city: 'Oslo',
  code: '1',
  agree: true,
  alerts: false,
  days: ['mon'],
  plan: 'free',
  size: 's',
  tags: ['a'],
  fruit: 'fig',
  grid: true,
  sort: 'new',
  tab: 'one',
};

/** What each app sets when its `#change` button is pressed. */
export const changed = {
  text: 'Grace',
  notes: 'Bye',
  city: 'Rome',
  code: '987',
  agree: false,
  alerts: true,
  days: ['tue'],
  plan: 'pro',
  size: 'l',
  tags: ['b'],
  fruit: 'plum',
  grid: false,
  sort: 'old',
  tab: 'two',
};

const append = (id, text) => async (page) => {
  await page.locator(`#${id}`).evaluate((control) => control.focus());
  await page.keyboard.press('End');
  await page.keyboard.type(text);
};
const press = (role, name) => (page) => page.getByRole(role, { name, exact: true }).click();
const choose = (role, name, rowRole, row) => async (page) => {
  await press(role, name)(page);
  await press(rowRole, row)(page);
  await page.keyboard.press('Escape');
};

/** For each control, what a user does to it, and the value that it then has. */
export const edits = {
  text: [append('text', 'm!'), 'Adam!'],
  notes: [append('notes', ' all'), 'Hi all'],
  city: [append('city', ' S'), 'Oslo S'],
  code: [append('code', '23'), '123'],
  agree: [press('checkbox', 'Agree'), false],
  alerts: [press('switch', 'Alerts'), true],
  days: [press('checkbox', 'Tuesday'), ['mon', 'tue']],
  plan: [press('radio', 'Pro'), 'pro'],
  size: [
    (page) =>
      page
        .getByRole('combobox', { name: 'Size' })
        .focus()
        .then(() => page.keyboard.press('ArrowDown')),
    'l',
  ],
  tags: [choose('combobox', 'Tags', 'option', 'Beta'), ['a', 'b']],
  fruit: [choose('combobox', 'Fruit', 'option', 'Plum'), 'plum'],
  grid: [choose('button', 'View', 'menuitemcheckbox', 'Grid'), false],
  sort: [choose('button', 'View', 'menuitemradio', 'Oldest'), 'old'],
  tab: [press('tab', 'Two'), 'two'],
};

/** The values that the controls hold. */
export const shown = (page, ids = Object.keys(initial)) =>
  page.evaluate(
    (ids) =>
      Object.fromEntries(
        ids.map((id) => {
          const control = document.getElementById(id);
          return [id, control.type === 'checkbox' ? control.checked : control.value];
        }),
      ),
    ids,
  );

/** The values that the app holds, which it prints in `#values`. */
export const model = async (page) => JSON.parse(await page.textContent('#values'));
