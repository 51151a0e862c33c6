import * as navlist from '../../stories/navlist.stories.js';
import { box } from '../support/geometry.js';
import { $, checkStories, click, expect, fixture } from '../support/index.js';

import { useAddress } from '../support/address.js';

useAddress();

describe('flux-navlist-group', () => {
  it('shows and hides its items', async () => {
    await fixture(`
      <flux-navlist-group heading="Team" expandable expanded="false">
        <flux-navlist-item href="#a">Members</flux-navlist-item>
      </flux-navlist-group>`);
    const button = $('flux-navlist-group >>> flux-navlist-item >>> button');
    expect([button.ariaExpanded, box('flux-navlist-item').height]).to.eql(['false', 0]);
    await click(button);
    expect([button.ariaExpanded, box('flux-navlist-item').height > 0]).to.eql(['true', true]);
  });
});

describe('flux-navlist', () => checkStories(navlist));
