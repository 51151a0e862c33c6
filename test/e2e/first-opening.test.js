/* A panel that opens before Floating UI has come, as on a first tap. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, useSite } from '../support/page.js';

const menu = (attributes = '') => `<flux-dropdown ${attributes}><flux-button>More</flux-button>
  <flux-menu><flux-menu-item href="#chosen">Rename</flux-menu-item></flux-menu></flux-dropdown>`;
const at = (style, markup) => `<div style="position: fixed; ${style}">${markup}</div>`;

describe('a panel that opens before Floating UI has come', () => {
  const site = useSite('<script type="module" src="/dist/cdn/flux.js"></script>');
  const panel = () => site.page.locator('[popover]');

  /** Shows the markup, and returns the function that lets Floating UI through. */
  async function holdBack(markup) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await site.page.route(/place-/, (route) => released.then(() => route.continue()));
    await site.show(markup);
    return release;
  }

  /** Opens each panel in turn, and gives its box once `placed` matches it. */
  async function boxes(placed) {
    const all = [];
    for (const trigger of await site.page.locator('flux-button, flux-select').all()) {
      await trigger.focus();
      await site.page.keyboard.press('ArrowDown');
      all.push(await panel().and(site.page.locator(placed)).boundingBox());
      await site.page.keyboard.press('Escape');
      await panel().waitFor({ state: 'detached' });
    }
    return all;
  }

  it('shows where it will stay, at every side and alignment, in both directions', async () => {
    const all = ['ltr', 'rtl'].flatMap((dir) => [
      ...['top', 'right', 'bottom', 'left'].flatMap((side) =>
        ['start', 'center', 'end'].map((align) => menu(`dir="${dir}" position="${side} ${align}" gap="9" offset="7"`)),
      ),
      `<flux-select dir="${dir}" variant="listbox" aria-label="Size" style="width: 300px">
        <flux-select-option>Small</flux-select-option></flux-select>`,
    ]);
    const release = await holdBack(all.map((each) => at('top: 200px; left: 300px', each)).join(''));
    const early = await boxes('[data-side]');
    assert.equal(early.length, 26);
    release();
    // Only Floating UI limits the height.
    assert.deepEqual(early, await boxes('[data-side][style*=max-height]'));
  });

  it('stays out of sight where it has no room, and then shows on the other side', async () => {
    const release = await holdBack(at('bottom: 10px; left: 300px', menu()));
    await site.page.getByRole('button', { name: 'More' }).click();
    await site.page.evaluate(() => new Promise(requestAnimationFrame));
    assert.equal(await panel().getAttribute('data-side'), null);
    assert.notEqual(await site.page.evaluate(() => document.elementFromPoint(30, 20).localName), 'flux-menu-item');
    release();
    await site.page.locator('[data-side=top]').waitFor();
  });

  it('shows in the middle of the screen if it has no room and Floating UI never comes', async () => {
    await site.page.route(/place-/, (route) => route.abort());
    await site.show(at('bottom: 10px; left: 300px', menu()));
    await site.page.getByRole('button', { name: 'More' }).click();
    const { x, width } = await site.page.locator('[data-side=none]').boundingBox();
    assert.equal(x + width / 2, site.page.viewportSize().width / 2);
    await site.page.getByRole('menuitem', { name: 'Rename' }).click();
    await site.page.waitForURL(/#chosen/);
    assert.match(site.page.problems.splice(0).join(), /^flux-elements could not load the code that places menus/);
  });
});

describe('a select that the user has come to', () => {
  const site = useSite('<script type="module" src="/dist/cdn/flux.js"></script>');
  const options = Array.from({ length: 30 }, (_, n) => `<flux-select-option>Size ${n}</flux-select-option>`).join('');
  const rendered = (id) =>
    site.page.locator(`#${id} flux-select-option`).evaluateAll((all) => all.filter((each) => each.shadowRoot).length);

  it('renders its first rows out of sight, and shows them as they are when it opens', async () => {
    await site.show(`<flux-select id="list" variant="listbox" label="Size">${options}</flux-select>`);
    assert.equal(await rendered('list'), 0);
    await site.page.getByRole('combobox').focus();
    await eventually(() => rendered('list'), 8);
    const first = site.page.locator('flux-select-option').first();
    assert.equal(await first.isVisible(), false);
    await first.evaluate((each) => each.setAttribute('description', 'Sold out'));
    await site.page.keyboard.press('ArrowDown');
    await first.getByText('Sold out').waitFor();
  });

  it('fetches and renders nothing if the browser draws its list', async () => {
    const asked = [];
    site.page.on('request', (request) => /place-/.test(request.url()) && asked.push(request.url()));
    await site.show(`<flux-select id="native" label="Size">${options}</flux-select>`);
    await site.page.getByRole('combobox').focus();
    await site.page.waitForLoadState('networkidle');
    assert.deepEqual([asked, await rendered('native')], [[], 0]);
  });
});
