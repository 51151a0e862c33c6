import * as callout from '../../stories/callout.stories.js';
import { box } from '../support/geometry.js';
import { $, checkStories, expect, fixture, settled } from '../support/index.js';

describe('flux-callout', () => {
  checkStories(callout);

  it('is as high with the shorthands as with the parts, and makes room for actions that come late', async () => {
    await fixture(`
      <flux-callout id="a" heading="<b>A</b>" text="B"></flux-callout>
      <flux-callout id="b"><flux-callout-heading>A</flux-callout-heading><flux-callout-text>B</flux-callout-text></flux-callout>`);
    expect([box('#a').height, $('#a >>> b')]).to.eql([box('#b').height, null]);
    $('#b').insertAdjacentHTML('beforeend', '<flux-button slot="actions">Go</flux-button>');
    await settled();
    expect(box('#b').height - box('#a').height).to.equal(52);
  });
});
