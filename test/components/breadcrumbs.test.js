import * as breadcrumbs from '../../stories/breadcrumbs.stories.js';
import { $, $$, checkStories, expect, fixture, settled } from '../support/index.js';

import { current, useAddress } from '../support/address.js';

useAddress();

describe('flux-breadcrumbs', () => {
  checkStories(breadcrumbs);

  it('marks the last step as the page, and gives it no separator, as steps come', async () => {
    await fixture(`
      <flux-breadcrumbs>
        <div><flux-breadcrumbs-item id="a" href="/shop">Shop</flux-breadcrumbs-item></div>
        <flux-breadcrumbs-item id="b">Orders</flux-breadcrumbs-item>
      </flux-breadcrumbs>`);
    const separators = () => $$('flux-breadcrumbs-item >>> .separator').length;
    expect([current(), separators()]).to.eql([['b'], 1]);
    $('#b').insertAdjacentHTML('afterend', '<flux-breadcrumbs-item id="c">1042</flux-breadcrumbs-item>');
    await settled();
    expect([current(), separators()]).to.eql([['c'], 2]);
  });
});
