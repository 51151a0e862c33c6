import * as text from '../../stories/text.stories.js';
import { box } from '../support/geometry.js';
import { checkStories, expect, fixture } from '../support/index.js';

describe('flux-text', () => {
  checkStories(text);

  it('lets classes truncate it and lay out its children', async () => {
    await fixture(`
      <style>.cut { width: 60px; overflow: hidden; white-space: nowrap } .row { display: flex; gap: 30px }</style>
      <flux-text class="cut">Words that would take several lines</flux-text>
      <flux-text class="row"><b id="a">A</b><b id="b">B</b></flux-text>`);
    expect([box('.cut').height, Math.round(box('#b').left - box('#a').right)]).to.eql([20, 30]);
  });
});
