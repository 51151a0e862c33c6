import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { startExamples } from '../../examples/serve.js';
import { launch, openPage } from '../support/browser.js';

let browser, server;
before(async () => ([browser, server] = await Promise.all([launch(), startExamples()])));
after(async () => {
  await browser.close();
  server.close();
});

const hasFocus = (locator) => locator.and(locator.page().locator(':focus')).waitFor();

test('the account form can be filled in and sent by keyboard alone', async () => {
  const page = await openPage(browser);
  const { keyboard } = page;
  const press = async (...keys) => {
    for (const key of keys) await keyboard.press(key);
  };
  const field = (name) => page.getByRole('textbox', { name });
  await page.goto(server.url);
  await field('Username').waitFor();

  await press('Tab');
  await page.getByRole('tooltip', { name: 'Appearance' }).waitFor();
  await press('Enter', 'd', 'Enter');
  await page.locator('html.dark').waitFor();

  // Sent from another tab while empty, it comes back to the first invalid field.
  await press('Tab', 'ArrowRight', 'Tab', 'Tab');
  await keyboard.type('2025550123');
  await press('Enter');
  await hasFocus(field('Username'));
  assert.equal(await page.getByRole('alert').count(), 3);

  await keyboard.type('admin');
  await press('Tab');
  await keyboard.type('sample@example.com');
  await press('Tab');
  await keyboard.type('long enough');

  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/account', (route) => held.then(() => route.continue()));
  await press('Enter');
  await page.locator('flux-button[data-loading] .spinner').waitFor();
  release();

  await page.getByRole('alert').getByText('That username is taken.').waitFor();
  await hasFocus(field('Username'));
  await press('End', '2', 'Enter');

  const received = page.getByRole('dialog', { name: 'The server received' });
  await received.waitFor();
  assert.deepEqual(await received.page().locator('#received dd').allTextContents(), [
    'admin2',
    'sample@example.com',
    'long enough',
    '(202) 555-0123',
    '–',
    '–',
    'create',
  ]);
  await press('Escape');
  await hasFocus(field('Username'));
  assert.deepEqual(page.problems, []);
});

test('Back brings back what was typed, but no password', async () => {
  const page = await openPage(browser);
  await page.goto(server.url);
  await page.getByRole('textbox', { name: 'Username' }).fill('typed');
  await page.getByRole('textbox', { name: 'Password' }).fill('secret');
  await page.goto(`${server.url}/echo`);
  await page.goBack();
  await page.waitForFunction(() => document.forms[0].elements.username?.value === 'typed');
  assert.equal(await page.getByRole('textbox', { name: 'Password' }).inputValue(), '');
});
