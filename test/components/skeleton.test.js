import * as skeleton from '../../stories/skeleton.stories.js';
import { $$, checkStories, expect, fixture } from '../support/index.js';

describe('flux-skeleton', () => {
  checkStories(skeleton);

  it("takes its group's animation through wrappers, unless it has its own", async () => {
    await fixture(`
      <flux-skeleton-group animate="shimmer"><div>
        <flux-skeleton-line></flux-skeleton-line><flux-skeleton animate="pulse"></flux-skeleton>
      </div></flux-skeleton-group>`);
    const names = $$('flux-skeleton-group div > *').map((each) => getComputedStyle(each, '::before').animationName);
    expect(names).to.eql(['shimmer', 'pulse']);
  });
});
