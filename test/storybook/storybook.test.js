import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { families } from '../../scripts/build/families.js';
import { fromRoot, read } from '../../scripts/build/files.js';
import { groupOrder } from '../../stories/support/groups.js';
import { launch, openPage, serve } from '../support/browser.js';
import { eventually } from '../support/page.js';

const entries = Object.values(JSON.parse(read('storybook-static/index.json')).entries);
let browser, server, page;

before(async () => {
  browser = await launch();
  server = await serve(undefined, fromRoot('storybook-static'));
  page = await openPage(browser);
});
after(async () => {
  await browser.close();
  server.close();
});

for (const { name, elements } of families()) {
  test(`${name} has a docs page with controls`, async () => {
    const docs = entries.find(({ type, importPath }) => type === 'docs' && importPath.endsWith(`/${name}.stories.js`));
    await page.goto(`${server.url}/iframe.html?viewMode=docs&id=${docs.id}`);
    await page
      .locator(elements.map(({ tag }) => `.docs-story ${tag}:defined`).join())
      .first()
      .waitFor({ state: 'attached' });
    await page.locator('#storybook-docs .docblock-argstable tbody tr').first().waitFor();
    assert.deepEqual(
      page.problems.filter((problem) => /flux|Error/.test(problem)),
      [],
    );
  });
}

test('the controls and the switches change the story', async () => {
  await page.goto(`${server.url}/index.html?path=/story/actions-button--playground`);
  const button = page.frameLocator('#storybook-preview-iframe').locator('flux-button');
  const style = (name) => () => button.evaluate((element, key) => getComputedStyle(element)[key], name);

  await page.locator('select[id$=-size]').selectOption('xs');
  await eventually(style('height'), '24px');

  await page.getByRole('button', { name: 'Light' }).click();
  await page.getByRole('option', { name: 'Dark' }).click();
  await eventually(style('colorScheme'), 'dark');

  await page.getByRole('button', { name: 'Left to right' }).click();
  await page.getByRole('option', { name: 'Right to left' }).click();
  await eventually(style('direction'), 'rtl');
});

test('it opens on the introduction, and groups the families as the site does', async () => {
  await page.goto(server.url);
  await page.frameLocator('#storybook-preview-iframe').getByRole('heading', { name: 'Flux Elements' }).waitFor();
  assert.deepEqual([...new Set(entries.map(({ title }) => title.split('/')[0]))], ['Introduction', ...groupOrder]);
});
