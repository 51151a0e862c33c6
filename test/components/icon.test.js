import { registerIcons } from 'flux-elements';
import * as stories from '../../stories/icon.stories.js';
import { $, $$, accessible, checkStories, expect, fixture, until, warnings } from '../support/index.js';

describe('flux-icon', () => {
  it('has its size before its drawing arrives', async () => {
    const page = await fixture('');
    page.innerHTML = ['outline', 'solid', 'mini', 'micro']
      .map((variant) => `<flux-icon name=" Beaker " variant="${variant}"></flux-icon>`)
      .join('');
    const boxes = () => $$('flux-icon').map((each) => each.getBoundingClientRect().toJSON());
    const before = boxes();
    expect([$('flux-icon >>> svg'), before.map(({ width }) => width)]).to.eql([null, [24, 24, 20, 16]]);
    await until(() => $$('flux-icon >>> svg').length === 4);
    expect(boxes()).to.eql(before);
    expect(new Set($$('flux-icon >>> svg').map((each) => each.outerHTML)).size).to.equal(4);
  });

  checkStories(stories);

  it('suggests the nearest name, once, and shows the icon if it is registered later', async () => {
    await fixture('<flux-icon name="envelop"></flux-icon><flux-icon name="envelop"></flux-icon>');
    expect(await until(() => warnings().join())).to.equal(
      '<flux-icon> has no icon "envelop". Did you mean "envelope"? Add your own with registerIcons().',
    );
    registerIcons({ envelop: '<svg viewBox="0 0 1 1"><circle r="1"/></svg>' });
    await until(() => $$('flux-icon >>> circle').length === 2);
  });

  it('refuses to register what is no SVG', () => {
    registerIcons({ bad: 'logo.png' });
    expect(warnings()[0]).to.match(/^registerIcons needs SVG markup for "bad"/);
  });

  it('is an image only when it has a label', async () => {
    await fixture(
      '<flux-icon name="loading" label="Busy"></flux-icon><flux-icon id="mute" name="loading"></flux-icon>',
    );
    expect([(await accessible('flux-icon >>> span')).name, $('#mute >>> span').ariaHidden]).to.eql(['Busy', 'true']);
  });
});
