import * as contexts from '../../stories/context.stories.js';
import { $, checkStories, click, expect, fixture, until, warnings } from '../support/index.js';

const menu = '<flux-menu><flux-menu-item id="item">Item</flux-menu-item></flux-menu>';
const placed = (tag = 'flux-menu') => until(() => $(`${tag} >>> [data-side]`)?.getBoundingClientRect());

describe('flux-context', () => {
  checkStories(contexts);

  it('opens at the right-click, and again at the next', async () => {
    await fixture(`<flux-context style="height: 300px">Area${menu}</flux-context>`);
    for (const point of [
      [100, 100],
      [400, 60],
    ]) {
      await click(point, 'right');
      await until(async () => (await placed()).x === point[0]);
      expect((await placed()).y).to.equal(point[1] + 4);
    }
    await click([20, 200]);
    expect($('flux-menu >>> #panel')).to.be.null;
  });

  it('opens a shared menu, and tells it the detail', async () => {
    await fixture(`<flux-context target="m" detail="row-7">Area</flux-context>${menu.replace('>', ' id="m">')}`);
    await click('flux-context', 'right');
    await placed();
    expect($('#m').dataset.detail).to.equal('row-7');
  });

  it('warns when it has no menu', async () => {
    await fixture(`<flux-context target="none">Area</flux-context>`);
    // The browser's own menu would stop the page.
    $('flux-context').addEventListener('contextmenu', (event) => event.preventDefault());
    await click('flux-context', 'right');
    expect(warnings()[0]).to.match(/^<flux-context> has no menu/);
  });
});
