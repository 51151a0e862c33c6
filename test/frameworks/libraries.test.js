/* Routers, form libraries, and values that are not text. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { model, shown } from '../support/controls.js';
import { eventually, useSite } from '../support/page.js';

function describeApp(title, name, tests) {
  describe(title, () => {
    const site = useSite(`
      <base href="/"><script>window.litIssuedWarnings = new Set(['dev-mode']);</script>
      <script type="module" src="/test/frameworks/.cache/apps/${name}.js"></script>`);
    tests((does, steps) =>
      it(does, async () => {
        await site.show('<main id="app"></main>');
        await site.page.waitForSelector('output', { state: 'attached' });
        await steps(site.page, site);
      }),
    );
  });
}

function testLinks(test, prepare) {
  test('sends our links through the router', async (page) => {
    await prepare?.(page);
    await page.evaluate(() => (window.sameDocument = true));
    await page.getByRole('link', { name: 'Orders' }).click();
    await eventually(() => page.textContent('#route'), '/orders?page=2');
    await page.getByRole('button', { name: 'More' }).press('ArrowDown');
    await page.keyboard.press('Enter');
    await eventually(
      async () => [await page.textContent('#route'), await page.getByRole('menu').count()],
      ['/stock', 0],
    );
    await page.goBack();
    await eventually(() => page.textContent('#route'), '/orders?page=2');
    assert.equal(await page.evaluate(() => window.sameDocument), true);
  });
}

const choose = (page, name, label) => page.getByRole('combobox', { name }).selectOption({ label });
const chosen = (page, name) =>
  page.getByRole('combobox', { name }).evaluate((select) => select.selectedOptions[0]?.text);

describeApp('React Router 7', 'react-router', (test) => {
  testLinks(test);

  test('leaves to the browser what is not for the router', async (page) => {
    const routed = await page.evaluate(async () => {
      const settings = [
        'target="_blank"',
        'download',
        'rel="external"',
        'href="https://example.com/"',
        'href="#part"',
        'onclick="return false"',
      ];
      const cases = [
        ...settings.map((each) => [each]),
        ['', { ctrlKey: true }],
        ['', { metaKey: true }],
        ['target="_self"'],
      ];
      const paths = [];
      history.pushState = (_, __, path) => paths.push(path);
      for (const [at, [attributes, keys]] of cases.entries()) {
        document.body.insertAdjacentHTML('beforeend', `<flux-link ${attributes} href="/${at}">Link</flux-link>`);
        const host = document.body.lastElementChild;
        await host.updateComplete;
        const link = host.shadowRoot.querySelector('a');
        // This listener comes last of all, and keeps the browser on the page.
        const keep = () =>
          link.addEventListener('click', () =>
            addEventListener('click', (event) => event.preventDefault(), { once: true }),
          );
        host.addEventListener('click', keep, true);
        link.dispatchEvent(new MouseEvent('click', { bubbles: true, composed: true, cancelable: true, ...keys }));
      }
      return paths;
    });
    assert.deepEqual(routed, ['/8']);
  });
});

describeApp('Inertia 2', 'inertia', (test) => {
  const answer = (url) => JSON.stringify({ component: 'Page', props: { errors: {} }, url, version: '' });
  const headers = { 'x-inertia': 'true', 'content-type': 'application/json' };

  testLinks(test, (page) =>
    page.route(/\/(orders|stock)/, (route) => {
      const { pathname, search } = new URL(route.request().url());
      return route.fulfill({ headers, body: answer(pathname + search) });
    }),
  );

  test('posts a form, and resets it', async (page, site) => {
    await page.getByRole('textbox').fill('Hello');
    await page.getByRole('button', { name: 'Post' }).click();
    const request = await site.next();
    assert.equal(request.body, '{"text":"Hello"}');
    request.reply(answer('/'), 200, headers);
    await eventually(() => page.getByRole('textbox').inputValue(), '');
  });
});

describeApp('React Hook Form 7', 'hook-form', (test) => {
  const defaults = { name: 'Ada', age: 36, fit: 'l', cut: 'slim', tags: ['x'], days: ['tue'], plan: 'pro', news: true };
  const send = (page) => page.getByRole('button', { name: 'Send' }).click();

  test('shows and submits the defaults, then the edits, and resets', async (page) => {
    const showsDefaults = () => eventually(() => shown(page, Object.keys(defaults)), { ...defaults, age: '36' });
    await showsDefaults();
    await send(page);
    await eventually(() => model(page), defaults);
    await page.getByLabel('Age').fill('37');
    await page.getByRole('combobox', { name: 'Fit' }).press('Home');
    for (const name of ['Why', 'Free', 'News']) await page.getByLabel(name).click();
    await send(page);
    await eventually(() => model(page), {
      ...defaults,
      age: 37,
      fit: 's',
      tags: ['x', 'y'],
      plan: 'free',
      news: false,
    });
    await page.getByRole('button', { name: 'Reset' }).click();
    await showsDefaults();
  });

  test('binds a modal in the form, which hears nothing of it', async (page) => {
    await page.getByRole('button', { name: 'Help' }).click();
    await eventually(() => page.textContent('#heard'), 'true 0');
    await page.keyboard.press('Escape');
    await eventually(() => page.textContent('#heard'), 'false 0');
  });
});

describeApp('Vue 3, with the adapter and Vue Router', 'vue-adapted', (test) => {
  testLinks(test);

  test('keeps numbers, booleans, null, objects and lists', async (page) => {
    assert.deepEqual(
      [await chosen(page, 'Owner'), await page.getByLabel('No', { exact: true }).isChecked()],
      ['Bo', true],
    );
    await choose(page, 'Year', '2025');
    await choose(page, 'Owner', 'Ada');
    for (const name of ['Yes', 'Nine', 'One word']) await page.getByLabel(name).click();
    await page.getByRole('option', { name: '9', exact: true }).click({ modifiers: ['Control'] });
    await eventually(() => model(page), {
      year: 2025,
      paid: true,
      ticks: [7, 9],
      picks: [7, 9],
      words: ['word'],
      owner: { name: 'Ada' },
    });
    await choose(page, 'Year', 'Any');
    await page.getByRole('button', { name: 'Take one off' }).click();
    await eventually(
      async () => [(await model(page)).year, await chosen(page, 'Year'), await page.getByLabel('Nine').isChecked()],
      [null, 'Any', false],
    );
  });
});

describeApp('Angular 20, with its router', 'angular-routed', (test) => {
  testLinks(test);

  test('keeps numbers and objects, and validates min', async (page) => {
    await eventually(() => chosen(page, 'Owner'), 'Bo');
    await choose(page, 'Year', '2025');
    await choose(page, 'Owner', 'Ada');
    await page.getByLabel('Two').click();
    await page.getByLabel('Age').fill('7');
    await eventually(() => model(page), { year: 2025, stars: 2, owner: { name: 'Ada' }, age: 7 });
    assert.deepEqual(JSON.parse(await page.textContent('#errors')), { min: { min: 18, actual: 7 } });
  });
});
