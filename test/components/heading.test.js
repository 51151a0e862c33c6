import * as heading from '../../stories/heading.stories.js';
import { box, style } from '../support/geometry.js';
import { $, accessible, checkStories, expect, fixture, warnings } from '../support/index.js';

describe('flux-heading', () => {
  checkStories(heading);

  it('is a heading only while it has a level', async () => {
    await fixture(`<flux-heading>Orders</flux-heading>`);
    expect($('flux-heading >>> :not(slot)')).to.be.null;
    $('flux-heading').level = 2;
    expect(await accessible('flux-heading >>> h2')).to.include({ role: 'heading', name: 'Orders' });
    expect(box('flux-heading').height).to.equal(20);
    $('flux-heading').removeAttribute('level');
    expect([$('flux-heading >>> h2'), box('flux-heading').height]).to.eql([null, 20]);
  });

  it('takes a property that was set before it was upgraded', async () => {
    const template = Object.assign(document.createElement('template'), { innerHTML: '<flux-heading>A</flux-heading>' });
    template.content.firstChild.size = 'xl';
    (await fixture('')).append(template.content);
    expect(style('flux-heading').fontSize).to.equal('24px');
  });

  it('warns of a size that does not exist', async () => {
    await fixture(`<flux-heading size="huge">A</flux-heading>`);
    expect(warnings()).to.eql(['<flux-heading> has no size="huge". Use one of: base, sm, md, lg, xl, 2xl.']);
  });
});
