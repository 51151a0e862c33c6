import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { startExamples } from '../../examples/serve.js';
import { usePage } from '../support/page.js';

const context = usePage();
let server;
before(async () => (server = await startExamples()));
after(() => server.close());

it("the admin application's product form posts every control, and keeps them all through a refusal", async () => {
  const { page } = context;
  await page.request.post(`${server.url}/admin/api/session`, { data: { password: 'sample' } });
  await page.goto(`${server.url}/admin/product`);
  const textbox = (name) => page.getByRole('textbox', { name, exact: true });
  const submit = () => page.getByRole('button', { name: 'Add product' }).click();

  await textbox('Name').fill('Desk lamp');
  await textbox('Description').pressSequentially('**Oiled** by hand');
  await page.locator('input[type=file]').setInputFiles('examples/admin/logo.svg');
  await page.getByRole('spinbutton', { name: 'Price' }).fill('$1,249.50');
  await page.getByRole('slider').press('ArrowRight');
  await page.getByRole('combobox', { name: 'Tags' }).pressSequentially('Walnut,');
  await page.keyboard.press('Escape');
  await page.getByRole('treeitem', { name: 'Lighting' }).click();
  await textbox("Supplier's phone").fill('(201) 555-0123');
  await page.getByRole('radio', { name: '4 of 5' }).click();
  await page.getByRole('button', { name: 'Featured' }).click();
  await submit();
  await page.getByText('There is a product of that name.').waitFor();

  await textbox('Name').fill('Tray');
  const [response] = await Promise.all([page.waitForResponse('**/products'), submit()]);
  assert.deepEqual(await response.json(), {
    name: 'Tray',
    description: '<p><strong>Oiled</strong> by hand</p>',
    photos: ['logo.svg'],
    price: '1249.5',
    stock: '10',
    discount: '15',
    tags: ['New', 'Walnut'],
    category: 'lighting',
    color: '#78350f',
    supplier: '+12015550123',
    quality: '4',
    note: '',
    featured: 'on',
    sku: 'SKU-1006',
  });
  await page.getByText('SKU-1006').waitFor();
});
