/* The controls beyond the basic ones, as every stack binds them: each has its key for an id. */

import { eventually } from './page.js';

export const initial = {
  slider: 40,
  range: [20, 80],
  toggle: true,
  rating: 3,
  color: '#ff0000',
  number: 1.5,
  phone: '+12015550123',
  editor: '<p>Old</p>',
  composer: 'Hi',
  pillbox: ['a'],
  tree: ['x'],
  step: 'one',
  split: 50,
};

const edited = {
  slider: 41,
  range: [20, 100],
  toggle: false,
  rating: 2,
  color: '#00ff00',
  number: 1234.5,
  phone: '+41794242436',
  editor: '<p>Older</p>',
  composer: 'Hi there',
  pillbox: ['a', 'b'],
  tree: ['x', 'y'],
  step: 'two',
  split: 51,
};

export const changed = {
  slider: 1,
  range: [2, 3],
  toggle: true,
  rating: 5,
  color: '#0000ff',
  number: 7,
  phone: '+442079460958',
  editor: '<p>New</p>',
  composer: '',
  pillbox: ['b'],
  tree: [],
  step: 'one',
  split: 20,
};

/** Takes the controls from `initial` to `edited`, as a user would. */
export async function editAll(page) {
  const textbox = (name) => page.getByRole('textbox', { name });
  await page.getByRole('slider', { name: 'Slider' }).press('ArrowRight');
  await page.getByRole('slider', { name: 'Range' }).last().press('End');
  await page.getByRole('button', { name: 'Toggle' }).click();
  await page.getByRole('radio', { name: '2 of 5' }).click();
  await textbox('Tint').fill('lime');
  await page.getByRole('spinbutton', { name: 'Amount' }).fill('1.234,5');
  await page.getByRole('button', { name: 'Country: United States' }).waitFor();
  await textbox('Phone').fill('0041 79 424 24 36');
  await textbox('Story').getByText('Old').click();
  await page.keyboard.type('er');
  await textbox('Message').fill('Hi there');
  await page.getByRole('combobox', { name: 'Tags' }).click();
  await page.getByRole('option', { name: 'Beta' }).click();
  await page.keyboard.press('Escape');
  await page.getByRole('treeitem', { name: 'Y' }).click();
  await page.getByRole('button', { name: 'Two' }).click();
  await page.getByRole('separator', { name: 'Resize' }).press('ArrowRight');
}

const shown = (page) =>
  page.evaluate(
    (ids) =>
      Object.fromEntries(ids.map((id) => [id, document.getElementById(id)[id === 'toggle' ? 'checked' : 'value']])),
    Object.keys(initial),
  );

const model = async (page) => JSON.parse(await page.textContent('#values'));

/** Checks that a page binds each control both ways. Its `#change` gives the model the `changed` values. */
export async function checkBindings(page) {
  await eventually(() => shown(page), initial);
  await editAll(page);
  await eventually(() => model(page), edited);
  await page.click('#change');
  await eventually(() => shown(page), changed);
}
