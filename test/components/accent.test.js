import * as accent from '../../stories/accent.stories.js';
import { style } from '../support/geometry.js';
import { checkStories, expect, fixture } from '../support/index.js';

describe('flux-accent', () => {
  checkStories(accent);

  it('colours what is inside it', async () => {
    await fixture(`<flux-accent color="red"><div><flux-button variant="primary">Go</flux-button></div></flux-accent>`);
    expect(style('flux-button').backgroundColor).to.equal('rgb(231, 0, 11)');
  });
});
