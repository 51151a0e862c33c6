import * as navmenu from '../../stories/navmenu.stories.js';
import {
  $,
  accessible,
  checkStories,
  click,
  expect,
  expectAccessible,
  fixture,
  focused,
  press,
  until,
} from '../support/index.js';

import { useAddress } from '../support/address.js';

useAddress();

describe('flux-navmenu', () => {
  checkStories(navmenu);

  const menu = `
    <flux-dropdown>
      <flux-navbar-item id="trigger">More</flux-navbar-item>
      <flux-navmenu>
        <flux-navmenu-item id="a" href="#one">One</flux-navmenu-item>
        <flux-navmenu-item href="#off" disabled>Off</flux-navmenu-item>
        <div><flux-navmenu-item id="b" href="#two">Two</flux-navmenu-item></div>
      </flux-navmenu>
    </flux-dropdown><input id="after" aria-label="After">`;

  it('holds links that the arrow keys and Tab visit, and closes when the focus leaves', async () => {
    await fixture(menu);
    $('#trigger').focus();
    const visited = [];
    for (const key of ['Enter', 'ArrowDown', 'ArrowDown', 'Tab', 'Tab']) {
      await press(key);
      visited.push(focused());
    }
    expect([visited, $('flux-dropdown').value]).to.eql([['a', 'b', 'a', 'b', 'after'], false]);
  });

  it('follows a link and closes', async () => {
    await fixture(menu);
    await click('#trigger');
    expect(await accessible('#a')).to.include({ role: 'link', name: 'One' });
    await expectAccessible();
    await click('#b');
    await until(() => !$('flux-dropdown').value && location.hash === '#two');
  });
});
