/* A tree hides its rows' actions only on a screen that can hover. */
import { describe, it } from 'node:test';
import { eventually, useSite } from '../support/page.js';

describe('a menu among the actions of a tree item', () => {
  const site = useSite('<script type="module" src="/dist/cdn/flux.js"></script>');

  it('shows while it has the focus, and gives that back', async () => {
    const { page } = site;
    await site.show(`<flux-tree aria-label="Files" style="margin-top: 4rem"><flux-tree-item label="One"><flux-dropdown slot="actions">
      <flux-button id="open">Open</flux-button><flux-menu><flux-menu-item id="row">Rename</flux-menu-item></flux-menu>
      </flux-dropdown></flux-tree-item></flux-tree><button id="after">After</button>`);
    const state = () =>
      page.evaluate(() => [document.activeElement.id, getComputedStyle(document.getElementById('open')).visibility]);
    await page.getByRole('treeitem').focus();
    for (const [key, expected] of [
      ['Tab', ['open', 'visible']],
      ['Enter', ['row', 'visible']],
      ['Escape', ['open', 'visible']],
      ['Tab', ['after', 'hidden']],
    ]) {
      await page.keyboard.press(key);
      await eventually(state, expected);
    }
  });
});
