import * as layout from '../../stories/layout.stories.js';
import { box } from '../support/geometry.js';
import { accessible, checkStories, expect, fixture } from '../support/index.js';

describe('the layout', () => {
  checkStories(layout);

  const [header, side, main] = ['header', 'sidebar', 'main'].map((tag) => `<flux-${tag} sticky></flux-${tag}>`);

  it('puts a header that follows the sidebar beside it', async () => {
    await fixture(`${side}${header}${main}<flux-footer></flux-footer><flux-toast></flux-toast>`);
    const { top, right } = box('flux-sidebar');
    expect([box('flux-header').top, box('flux-header').left, box('flux-footer').left]).to.eql([top, right, right]);
    expect([box('flux-main').top, box('flux-footer').top]).to.eql([box('flux-header').bottom, box('flux-main').bottom]);
  });

  it('puts a header that comes first above the sidebar, and keeps both in view', async () => {
    await fixture(`${header}${side}<flux-main><div style="height: 300vh"></div></flux-main>`);
    scrollTo(0, 400);
    expect([box('flux-header').top, box('flux-sidebar').top, box('flux-header').left]).to.eql([
      0,
      56,
      box('flux-sidebar').left,
    ]);
  });

  it('keeps the content of a container to its width', async () => {
    await fixture(`<flux-main container style="--flux-container-width: 400px"><div id="content"></div></flux-main>`);
    expect(box('#content').width).to.be.within(336, 368);
  });

  it('puts an aside beside the content on a wide screen, and below it on a narrow one', async () => {
    await fixture(`${main}<flux-aside></flux-aside>`);
    const [content, aside] = [box('flux-main'), box('flux-aside')];
    const isWide = matchMedia('(width >= 48rem)').matches;
    expect([aside.left, aside.top]).to.eql(isWide ? [content.right, content.top] : [content.left, content.bottom]);
  });

  it('pushes what follows a spacer to the far end', async () => {
    await fixture(`<flux-header style="padding: 0"><i>A</i><flux-spacer></flux-spacer><b>B</b></flux-header>`);
    expect(box('b').right).to.be.closeTo(box('flux-header').right, 0.5);
  });

  it('makes a landmark of each region', async () => {
    const roles = { header: 'banner', main: 'main', aside: 'complementary', footer: 'contentinfo' };
    await fixture(
      Object.keys(roles)
        .map((tag) => `<flux-${tag}>Words</flux-${tag}>`)
        .join(''),
    );
    for (const [tag, role] of Object.entries(roles))
      expect(await accessible(`flux-${tag} >>> ${tag}`)).to.include({ role });
  });
});
