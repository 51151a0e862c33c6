/* Counts the elements that the browser restyles, which no timing can blur. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { stories } from '../support/all-stories.js';
import { useSite } from '../support/page.js';

const count = 3000;
const rows = (tag) => Array.from({ length: count }, (_, n) => `<${tag}>Place ${n}</${tag}>`).join('');

const site = useSite('<script type="module" src="/dist/cdn/flux.js"></script>');

async function restyled(action) {
  const browser = site.page.context().browser();
  await browser.startTracing(site.page, { categories: ['devtools.timeline'] });
  await action();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const counts = traceEvents.filter(({ name }) => name === 'UpdateLayoutTree').map(({ args }) => args.elementCount);
  assert.ok(counts.length, 'The trace has no restyling in it.');
  return counts.reduce((sum, each = 0) => sum + each, 0);
}

describe('a long list', () => {
  async function filter() {
    await site.page.keyboard.type('2');
    await site.page.getByRole('option', { name: 'Place 0' }).waitFor({ state: 'hidden' });
    await site.page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  }

  it('in a select styles each option once as it opens, and only those on show for a key', async () => {
    await site.show(
      `<flux-select variant="listbox" searchable label="Place">${rows('flux-select-option')}</flux-select>`,
    );
    const opening = await restyled(async () => {
      await site.page.locator('flux-select').press('ArrowDown');
      await site.page.locator('[data-side][style*=max-height]').waitFor();
    });
    const key = await restyled(filter);
    assert.ok(opening < count * 1.5 && key < count / 3, `${opening} on opening, and ${key} for a key`);
  });

  it('in a command palette styles only the items on show for a key', async () => {
    await site.show(`<flux-command><flux-command-input aria-label="Search"></flux-command-input>
      <flux-command-items>${rows('flux-command-item')}</flux-command-items></flux-command>`);
    await site.page.getByRole('combobox').click();
    const key = await restyled(filter);
    assert.ok(key < count / 3, `${key} for a key`);
  });
});

describe('a state that changes', () => {
  it('leaves the content of its element alone, whichever of our styles the page has', async () => {
    const boxless =
      '<flux-dropdown><flux-button style="width: 100%">Export</flux-button><flux-menu></flux-menu></flux-dropdown>';
    const content = '<div part="row"><p>Place</p><button name="go">Go</button></div>'.repeat(count / 2);
    await site.show(`${stories.map(({ markup }) => markup).join('')}${boxless}<long-text>${content}</long-text>`);
    await site.page.waitForLoadState('networkidle');
    await site.page.locator('flux-dropdown:state(boxless)').last().waitFor();
    await site.page.evaluate(() => {
      customElements.define('long-text', class extends HTMLElement {});
      window.internals = document.querySelector('long-text').attachInternals();
      return document.body.offsetHeight;
    });
    const changed = await restyled(() =>
      site.page.evaluate(() => {
        window.internals.states.add('read');
        return document.body.offsetHeight;
      }),
    );
    assert.ok(changed < count / 3, `${changed} were restyled`);
  });
});
