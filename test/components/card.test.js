import * as card from '../../stories/card.stories.js';
import { box } from '../support/geometry.js';
import { $$, checkStories, expect, fixture } from '../support/index.js';

describe('flux-card', () => {
  checkStories(card);

  it('keeps its box under a reset, and gives way to a class', async () => {
    await fixture(`
      <style>@layer base, utilities; * { padding: 0; border: 0 } @layer utilities { .p-2 { padding: 8px } }</style>
      <flux-card id="a"></flux-card><flux-card id="b" class="p-2"></flux-card>`);
    expect([box('#a').height, box('#b').height]).to.eql([50, 18]);
  });

  for (const body of ['seamless', 'divided', 'separated', 'inset', 'flush']) {
    it(`lines up the parts of a ${body} card, through a wrapper`, async () => {
      await fixture(`
        <flux-card body="${body}"><form>
          <flux-card-header><div>A</div></flux-card-header>
          <flux-card-body><div>B</div></flux-card-body>
          <flux-card-footer><div>C</div></flux-card-footer>
        </form></flux-card>`);
      expect($$('form div').map((each) => box(each).left - box('flux-card').left)).to.eql([25, 25, 25]);
    });
  }

  it('lets media reach its edges', async () => {
    await fixture(`<flux-card><flux-card-body><flux-card-bleed>A</flux-card-bleed>B</flux-card-body></flux-card>`);
    const [outer, inner] = [box('flux-card'), box('flux-card-bleed')];
    expect([inner.left - outer.left, inner.top - outer.top, outer.right - inner.right]).to.eql([1, 1, 1]);
  });
});
