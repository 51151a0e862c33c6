/* The built site, served from a folder of a static host. */
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { fromRoot, list, read } from '../../scripts/build/files.js';
import { sendFile } from '../../scripts/serve-files.js';
import { serve } from '../support/browser.js';
import { eventually, usePage } from '../support/page.js';

const folder = '/any/folder/';
const paths = list('site/dist', /\.html$/);
const axe = read('node_modules/axe-core/axe.min.js');
let server, url;

before(async () => {
  server = await serve((_, response, { pathname }) => {
    response.setHeader('access-control-allow-origin', '*');
    return sendFile(
      response,
      fromRoot('site/dist'),
      pathname.startsWith(folder) ? pathname.slice(folder.length - 1) : '/none',
    );
  });
  url = server.url + folder;
});
after(() => server.close());

/** Opens a page, and has each error and each request that fails or leaves the site count as a problem. */
async function open(page, path) {
  page.on('console', (message) => message.type() === 'error' && page.problems.push(message.text()));
  page.on(
    'request',
    (request) => /^http/.test(request.url()) && !request.url().startsWith(url) && page.problems.push(request.url()),
  );
  await page.goto(url + path);
}

const violations = async (page) => {
  await page.evaluate(axe);
  const found = await page.evaluate(
    async () => (await window.axe.run({ iframes: false, resultTypes: ['violations'] })).violations,
  );
  return found.map(({ id, nodes }) => `${id}: ${nodes[0].target} ${nodes[0].failureSummary}`);
};

describe('every page', () => {
  const context = usePage({}, { viewport: { width: 1280, height: 800 }, reducedMotion: 'reduce' });

  for (const [at, path] of paths.entries()) {
    it(`${path} has no error, broken link or axe violation, and fits a phone`, async () => {
      const { page } = context;
      await page.emulateMedia({ colorScheme: at % 2 ? 'dark' : 'light' });
      await open(page, path);
      assert.equal(await page.locator('body :not(:defined)').count(), 0);
      const faults = await violations(page);

      // The links of an example lead nowhere.
      const links = await page
        .locator('body:has(#content) [href]:not(.canvas *, #control)')
        .evaluateAll((all) => all.map((each) => new URL(each.getAttribute('href'), location).href));
      const isBroken = (link) => {
        const [file, id] = link.slice(url.length).split('#');
        return !existsSync(fromRoot('site/dist', file)) || (id && !read(`site/dist/${file}`).includes(` id="${id}"`));
      };
      faults.push(...links.filter((link) => link.startsWith(server.url) && (!link.startsWith(url) || isBroken(link))));
      assert.deepEqual(faults, []);

      await page.setViewportSize({ width: 320, height: 640 });
      await eventually(() => page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    });
  }
});

describe('the site at work', () => {
  const context = usePage(
    {},
    { viewport: { width: 1280, height: 800 }, permissions: ['clipboard-read', 'clipboard-write'] },
  );
  const copied = () => context.page.evaluate(() => navigator.clipboard.readText());
  const button = (name, within = context.page) => within.getByRole('button', { name, exact: true });

  it("the first page's steps give a working form in an empty folder", async (test) => {
    const { page } = context;
    await open(page, 'index.html');
    const { y, height } = await page.locator('.figures').boundingBox();
    assert.ok(y + height <= 800, 'the figures are within the first screen');
    await button('Copy the script tag').click();
    await eventually(async () => /^<script/.test(await copied()));
    const tag = await copied();
    await button('Copy the form').click();
    await eventually(async () => /^<form/.test(await copied()));

    const empty = mkdtempSync(join(tmpdir(), 'flux-site-'));
    test.after(() => rmSync(empty, { recursive: true }));
    writeFileSync(join(empty, 'index.html'), tag + (await copied()));
    await page.goto(String(pathToFileURL(join(empty, 'index.html'))));
    await page.locator('flux-input svg').waitFor();
    await page.locator('flux-date-picker').click();
    await page.getByRole('grid').waitFor();
  });

  for (const [query, path] of [
    ['date pic', 'components/date-picker.html'],
    ['viewable input', 'components/input.html#flux-input'],
    ['dark mode', 'guides/theming.html#dark-mode'],
  ]) {
    it(`a search for "${query}" leads to ${path}, by keys alone`, async () => {
      const { page } = context;
      await open(page, 'guides/install.html');
      await page.keyboard.press('Control+k');
      await page.getByRole('option').first().waitFor();
      await page.keyboard.type(query);
      await page.keyboard.press('Enter');
      await page.waitForURL(url + path);
    });
  }

  it("an example's switches work, and its code is copied", async () => {
    const { page } = context;
    await open(page, 'components/button.html');
    const example = page.locator('.example').first();
    for (const name of ['dark', 'rtl']) await example.locator(`[data-switch=${name}]`).click();
    const look = (element) => [getComputedStyle(element).colorScheme, getComputedStyle(element).direction, innerWidth];
    assert.deepEqual(await example.locator('.story flux-button').evaluate(look), ['dark', 'rtl', 1280]);
    await example.locator('[data-switch=phone]').click();
    await eventually(() => example.frameLocator('iframe').locator('flux-button').evaluate(look), ['dark', 'rtl', 375]);
    await button('Copy the code', example).click();
    await eventually(copied, '<flux-button>Save changes</flux-button>');
  });

  it('the theme builder restyles the screen, warns of weak contrast, and gives the CSS', async () => {
    const { page } = context;
    await open(page, 'themes.html');
    const primary = page.frameLocator('#themed').locator('flux-button[variant=primary]');
    const look = () =>
      primary.evaluate((each) => [getComputedStyle(each).backgroundColor, getComputedStyle(each).borderRadius]);
    await button('Sharp').click();
    await eventually(look, ['rgb(15, 23, 43)', '0px']);

    await page.locator('[name=accent] input').first().fill('#ffff00');
    await page.keyboard.press('Tab');
    await page.getByText('text on the accent has 1.0').waitFor();
    await button('Copy the CSS').click();
    await eventually(async () => (await copied()).includes('--color-accent: light-dark(#ffff00, #7bf1a8);'));
  });

  it('the icons are searched and copied', async () => {
    const { page } = context;
    await open(page, 'icons.html');
    await page.getByRole('searchbox').fill('Bell Sl');
    await page.getByRole('radio', { name: 'Mini' }).click();
    await page.locator('#icons button:visible').click();
    await eventually(copied, '<flux-icon name="bell-slash" variant="mini"></flux-icon>');
  });

  it('the slow request locks its form until it ends', async () => {
    const { page } = context;
    await open(page, 'guides/loading.html');
    await button('Save').click();
    await page.locator('#loading-demo flux-input[readonly]').waitFor();
    await page.getByText('Saved.', { exact: true }).waitFor();
    assert.equal(await page.locator('#loading-demo [data-loading]').count(), 0);
  });

  it('the table filters, and the chat sends text as text', async () => {
    const { page } = context;
    await open(page, 'screens/table.html');
    await page.getByRole('radio', { name: 'Pending' }).click();
    await page.getByText('2 of 7 orders').waitFor();
    await page.goto(`${url}screens/chat.html`);
    await page.getByRole('textbox', { name: 'Message' }).fill('<b>Thanks</b>');
    await page.keyboard.press('Enter');
    await page.getByRole('log').getByText('<b>Thanks</b>').waitFor();
  });

  it('the drawer leads to a page on a phone', async () => {
    const { page } = context;
    await page.setViewportSize({ width: 375, height: 700 });
    await open(page, 'index.html');
    await button('Toggle sidebar').click();
    await page.getByRole('link', { name: 'Modal', exact: true }).click();
    await page.getByRole('heading', { name: 'Modal', level: 1 }).waitFor();
  });
});
