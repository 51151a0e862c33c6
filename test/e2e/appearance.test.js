import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, useSite } from '../support/page.js';

describe('appearance', () => {
  const site = useSite('<script type="module" src="/dist/cdn/flux.js"></script>');
  const show = () => site.show('<flux-button variant="primary">Save</flux-button>');
  const stored = (value) => site.page.addInitScript((text) => localStorage.setItem('flux.appearance', text), value);
  const scheme = (page = site.page) =>
    page.evaluate(() => {
      const isDark = getComputedStyle(document.querySelector('flux-button')).backgroundColor === 'rgb(255, 255, 255)';
      return `${window.Flux.appearance} ${isDark ? 'dark' : 'light'} ${document.documentElement.className}`.trim();
    });

  it('leaves a page that asks for nothing light, on a dark system', async () => {
    await site.page.emulateMedia({ colorScheme: 'dark' });
    await show();
    assert.equal(await scheme(), 'system light');
  });

  it('remembers a choice as one word, and tells other tabs', async () => {
    await show();
    const other = await site.page.context().newPage();
    await other.goto(site.url);
    await site.page.evaluate(() => (window.Flux.dark = true));
    assert.deepEqual(await site.page.evaluate(() => ({ ...localStorage })), { 'flux.appearance': 'dark' });
    await eventually(() => scheme(other), 'dark dark dark');
    await site.page.reload();
    assert.equal(await scheme(), 'dark dark dark');
  });

  for (const [value, expected] of Object.entries({
    light: 'light light',
    dark: 'dark dark dark',
    system: 'system dark dark',
    '{"x': 'system light',
  })) {
    it(`opens a stored ${value}`, async () => {
      await site.page.emulateMedia({ colorScheme: 'dark' });
      await stored(value);
      await show();
      assert.equal(await scheme(), expected);
    });
  }

  it('follows the system as it changes, and comes back after a morph', async () => {
    await stored('system');
    await show();
    await site.page.emulateMedia({ colorScheme: 'dark' });
    await eventually(scheme, 'system dark dark');
    await site.page.evaluate(() =>
      ['class', 'style'].forEach((name) => document.documentElement.removeAttribute(name)),
    );
    assert.equal(await scheme(), 'system dark dark');
  });

  it('works with storage blocked, and refuses an unknown word', async () => {
    await site.page.addInitScript(() =>
      Object.defineProperty(window, 'localStorage', {
        get: () => {
          throw new DOMException('Blocked', 'SecurityError');
        },
      }),
    );
    await show();
    await site.page.evaluate(() => {
      window.Flux.appearance = 'dark';
      window.Flux.appearance = 'dusk';
    });
    assert.equal(await scheme(), 'dark dark dark');
    assert.match(site.page.problems.splice(0).join(), /cannot be "dusk"/);
  });
});
