import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, useSite } from '../support/page.js';

describe('an ordinary form post, under a strict content security policy', () => {
  const site = useSite('<script type="module" src="/dist/cdn/flux.js"></script>', {
    'content-security-policy': "default-src 'self'",
  });

  /** A page that is leaving cannot be asked, so it reports each change by itself. */
  async function open(attributes = '') {
    await site.show(`
      <form method="post" action="/hold" ${attributes}>
        <flux-button type="submit" name="do" value="save">Save</flux-button><i flux-loading>Saving</i>
      </form>`);
    const seen = [];
    site.page.on('console', (message) => message.type() === 'info' && seen.push(message.text()));
    await site.page.evaluate(() => {
      const button = document.querySelector('flux-button');
      const report = () =>
        console.info(button.matches('[data-loading]'), document.querySelector('i').checkVisibility());
      new MutationObserver(report).observe(button, { attributeFilter: ['data-loading'] });
    });
    const { x, y } = await site.page.locator('flux-button').boundingBox();
    return { seen, press: () => site.page.mouse.click(x + 10, y + 10) };
  }

  it('marks its button, posts once, and is clear after Back', async () => {
    const { seen, press } = await open();
    await press();
    const request = await site.next();
    await eventually(() => seen, ['true true']);
    await press();
    request.reply('<h1>Done</h1>');
    await site.page.waitForSelector('h1');
    assert.deepEqual([request.body, site.held.length], ['do=save', 0]);
    await site.page.goBack();
    assert.equal(await site.page.locator('[data-loading]').count(), 0);
  });

  it("has a pillbox's pills in their order after Back", async () => {
    const { page } = site;
    site.pages['/done'] = '<h1>Done</h1>';
    await site.show(`<form><flux-pillbox name="fruit" label="Fruit" multiple>
      <flux-pillbox-option>Apple</flux-pillbox-option><flux-pillbox-option>Cherry</flux-pillbox-option>
    </flux-pillbox></form>`);
    await page.getByRole('combobox').click();
    for (const name of ['Cherry', 'Apple']) await page.getByRole('option', { name }).click();
    await page.goto(`${site.url}/done`);
    await page.goBack();
    await eventually(() => page.evaluate(() => new FormData(document.forms[0]).getAll('fruit')), ['Cherry', 'Apple']);
  });

  it('is clear when the page is put away for Back', async () => {
    const { seen } = await open();
    await site.page.evaluate(async () => {
      document.querySelector('flux-button').click();
      await null;
      dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true }));
    });
    await eventually(() => seen, ['true true', 'false false']);
  });

  it('is clear as soon as the navigation is stopped', async () => {
    await open();
    const marks = await site.page.evaluate(async () => {
      const button = document.querySelector('flux-button');
      navigation.addEventListener('navigate', () => setTimeout(stop));
      button.click();
      const during = button.matches('[data-loading]');
      await new Promise((resolve) => navigation.addEventListener('navigateerror', resolve));
      return [during, button.matches('[data-loading]')];
    });
    assert.deepEqual(marks, [true, false]);
  });

  it('is not left marked by a download', async () => {
    const { seen, press } = await open();
    await press();
    (await site.next()).reply('a,b', 200, { 'content-disposition': 'attachment; filename=a.csv' });
    await eventually(() => seen, ['true true', 'false false']);
  });

  it('is not marked by a cancelled submit', async () => {
    const { seen, press } = await open();
    await site.page.evaluate(() => addEventListener('submit', (event) => event.preventDefault()));
    await press();
    assert.deepEqual([await site.page.locator('i').isVisible(), seen], [false, []]);
  });

  it('is not marked by a post to a new tab', async () => {
    const { seen, press } = await open('target="_blank"');
    await press();
    (await site.next()).reply('Done');
    assert.deepEqual(seen, []);
  });
});

describe('a select that a server searches for', () => {
  const site = useSite('<script type="module" src="/dist/cdn/flux.js"></script>', { 'cache-control': 'no-cache' });
  site.pages['/next'] = '<h1>Next</h1>';

  it('shows the chosen label on a page that Back builds anew', async () => {
    const { page } = site;
    await site.show(
      '<form><flux-select name="customer" label="Customer" variant="combobox" filter="false"></flux-select></form>',
    );
    await page.evaluate(() => document.querySelector('flux-select').append(new Option('Globex', '32')));
    await page.getByRole('combobox').click();
    await page.getByRole('option').click();
    await page.goto(`${site.url}/next`);
    await page.goBack();
    const read = () =>
      page.evaluate(() => [
        new FormData(document.forms[0]).get('customer'),
        document.querySelectorAll('option').length,
      ]);
    await eventually(
      async () => [await page.getByRole('combobox').inputValue(), ...(await read())],
      ['Globex', '32', 0],
    );
  });
});
