import * as popovers from '../../stories/popover.stories.js';
import {
  $,
  accessible,
  checkStories,
  click,
  expect,
  expectAccessible,
  fixture,
  focused,
  listen,
  press,
  type,
} from '../support/index.js';

describe('flux-popover', () => {
  checkStories(popovers);

  it('is a named dialog that takes the focus, keeps its edits from the dropdown, and closes on Escape', async () => {
    await fixture(popovers.Playground.markup);
    await click('flux-button');
    const heard = listen($('flux-dropdown'), 'input');
    await type('5');
    expect([$('flux-input').value, heard]).to.eql(['5', []]);
    expect(await accessible('flux-popover >>> #panel')).to.include({ role: 'dialog', name: 'Filter' });
    await expectAccessible();
    await press('Escape');
    expect([$('flux-dropdown').value, focused()]).to.eql([false, 'Filter']);
  });

  it('closes when Tab leaves it', async () => {
    await fixture(`${popovers.Playground.markup}<input id="after">`);
    await click('flux-button');
    await press('Tab', 'Tab');
    expect([$('flux-dropdown').value, focused()]).to.eql([false, 'after']);
  });
});
