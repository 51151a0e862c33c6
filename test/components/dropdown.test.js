import * as stories from '../../stories/dropdown.stories.js';
import {
  $,
  checkStories,
  click,
  expect,
  fixture,
  focused,
  hover,
  listen,
  moveMouse,
  press,
  settled,
  until,
} from '../support/index.js';

const menu = '<flux-menu><flux-menu-item id="item">Item</flux-menu-item></flux-menu>';
const dropdown = (attributes = '', panel = menu, trigger = '<flux-button id="open">Open</flux-button>') =>
  `<flux-dropdown ${attributes}>${trigger}${panel}</flux-dropdown>`;
const rect = (selector) => $(selector).getBoundingClientRect();
const placed = (tag = 'flux-menu') => until(() => $(`${tag} >>> [data-side]`)?.getBoundingClientRect());

describe('flux-dropdown', () => {
  checkStories(stories);

  it('fires toggles that do not bubble, and input only when it was not set', async () => {
    const outside = listen(await fixture(dropdown()), 'toggle', 'beforetoggle');
    const heard = listen($('flux-dropdown'), 'beforetoggle', 'toggle', 'input', 'change');
    await click('#open');
    expect(heard.splice(0)).to.eql(['beforetoggle', 'input', 'change', 'toggle']);
    $('flux-dropdown').value = false;
    expect([heard, outside]).to.eql([['beforetoggle', 'toggle'], []]);
  });

  it('stays closed when beforetoggle is cancelled', async () => {
    await fixture(dropdown());
    $('flux-menu').addEventListener('beforetoggle', (event) => event.preventDefault());
    await click('#open');
    expect($('flux-dropdown').value).to.be.false;
  });

  it('closes on a second click and on a click outside, and one at a time is open', async () => {
    await fixture(dropdown('id="a"') + dropdown('id="b" style="margin-left: 300px"'));
    const state = () => [$('#a').value, $('#b').value];
    await click('#a flux-button');
    await click('#b flux-button');
    expect(state()).to.eql([false, true]);
    await click('#b flux-button');
    expect(state()).to.eql([false, false]);
    await click('#b flux-button');
    await click([600, 400]);
    expect(state()).to.eql([false, false]);
  });

  for (const trap of ['overflow: hidden', 'transform: translateX(30px)', 'contain: paint']) {
    it(`is whole and attached under ${trap}`, async () => {
      await fixture(`<div style="${trap}; height: 40px; margin: 20px">${dropdown()}</div>`);
      const heard = listen($('#item'), 'click');
      await click('#open');
      const panel = await placed();
      expect([panel.x, panel.y]).to.eql([rect('#open').x, rect('#open').bottom + 4]);
      await click('#item');
      expect(heard).to.eql(['click']);
    });
  }

  it('takes position, align and gap, and flips where there is no room', async () => {
    await fixture(`<div style="margin: 200px 300px">${dropdown('position="top end" gap="10"')}</div>`);
    await click('#open');
    const panel = await placed();
    expect([panel.right, panel.bottom].map(Math.round)).to.eql(
      [rect('#open').right, rect('#open').top - 10].map(Math.round),
    );
    await fixture(dropdown('position="top"'));
    await click('#open');
    expect((await placed()).top).to.be.above(rect('#open').bottom);
  });

  it('lets classes on the panel size it and lay it out, and scrolls a long one on the screen', async () => {
    await fixture(`<style>.wide { width: 300px; padding: 20px; display: grid; grid-template-columns: 1fr 1fr }</style>
      ${dropdown('', `<flux-menu class="wide">${'<flux-menu-item>Item</flux-menu-item>'.repeat(100)}</flux-menu>`)}`);
    await click('#open');
    await until(async () => (await placed()).bottom <= innerHeight);
    expect([(await placed()).width, rect('flux-menu-item').y]).to.eql([300, rect('flux-menu-item + *').y]);
  });

  it('wires a native button, gives it back its attributes after a morph, and submits no form', async () => {
    const heard = listen(
      await fixture(`<form>${dropdown('', menu, '<button id="open">Open</button>')}</form>`),
      'submit',
    );
    await click('#open');
    $('#open').removeAttribute('aria-expanded');
    await settled();
    expect([$('#open').ariaExpanded, $('#open').ariaHasPopup, heard]).to.eql(['true', 'menu', []]);
  });

  it('opens on hover without taking the focus, and closes when the mouse leaves', async () => {
    await moveMouse(600, 400);
    await fixture(dropdown('hover'));
    await hover('#open');
    await until(() => $('flux-dropdown').value);
    expect(focused()).to.equal('body');
    await moveMouse(600, 400);
    await until(() => !$('flux-dropdown').value);
  });

  it('leaves Escape to the page once an open one is removed', async () => {
    await fixture(dropdown() + '<input>');
    await click('#open');
    $('flux-dropdown').remove();
    const heard = listen($('input'), 'keydown');
    $('input').focus();
    await press('Escape');
    expect(heard).to.eql(['keydown']);
  });
});
