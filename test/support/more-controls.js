/* The controls beyond the basic ones, as every stack binds them: each has its key for an id. */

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
};

export const edited = {
  slider: 41,
  range: [20, 100],
  toggle: false,
  rating: 2,
  color: '#00ff00',
  number: 1234.5,
  phone: '+41794242436',
  editor: '<p>Older</p>',
  composer: 'Hi there',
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
  await textbox('Message').blur();
}

export const shown = (page) =>
  page.evaluate(
    (ids) =>
      Object.fromEntries(ids.map((id) => [id, document.getElementById(id)[id === 'toggle' ? 'checked' : 'value']])),
    Object.keys(initial),
  );

export const model = async (page) => JSON.parse(await page.textContent('#values'));
