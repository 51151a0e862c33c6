import * as stories from '../../stories/menu.stories.js';
import {
  $,
  accessible,
  checkStories,
  click,
  expect,
  expectAccessible,
  fixture,
  focused,
  formBody,
  hover,
  listen,
  moveMouse,
  press,
  settled,
  type,
  until,
} from '../support/index.js';

const dropdown = (items, attributes = '') => `
  <flux-dropdown><flux-button id="open">Open</flux-button><flux-menu id="menu" ${attributes}>${items}</flux-menu></flux-dropdown>
  <input id="after">`;
const items = `
  <flux-menu-item id="edit">Edit</flux-menu-item>
  <flux-menu-group heading="More"><div><flux-menu-item id="export">Éxport all</flux-menu-item></div>
    <flux-menu-item id="erase" disabled>Erase</flux-menu-item></flux-menu-group>
  <flux-menu-item hidden>Hidden</flux-menu-item>
  <flux-menu-submenu id="move" heading="Move">
    ${['one', 'two', 'three', 'four'].map((id) => `<flux-menu-item id="${id}">${id}</flux-menu-item>`).join('')}
  </flux-menu-submenu>
  <flux-menu-item id="last">Last</flux-menu-item>`;
const isOpen = () => $('flux-dropdown').value;
const subIsOpen = () => !!$('#move >>> #panel');

async function visit(...keys) {
  const visited = [];
  for (const key of keys) {
    await press(key);
    visited.push(focused());
  }
  return visited.join(' ');
}

async function openByKey(markup = dropdown(items)) {
  const page = await fixture(markup);
  await moveMouse(700, 500);
  $('#open').focus();
  await press('Enter');
  return page;
}

describe('flux-menu', () => {
  checkStories(stories);

  for (const name of ['Playground', 'Choices', 'Groups']) {
    it(`story ${name} passes axe while open`, async () => {
      await fixture(stories[name].markup);
      await click('flux-button');
      await hover($('flux-menu-submenu') ?? 'flux-menu-item,flux-menu-radio');
      await expectAccessible();
    });
  }

  it('renders nothing until it opens', async () => {
    await fixture(dropdown(items));
    expect([$('#menu >>> *'), $('#edit >>> *')]).to.eql([null, null]);
  });

  it('builds its items when the trigger takes the focus, and stays closed', async () => {
    await fixture(dropdown(items));
    $('#open').focus();
    await until(() => $('#edit >>> button'));
    expect([$('#edit').checkVisibility(), $('#menu >>> *'), focused()]).to.eql([false, null, 'open']);
  });

  it('has the roles of the pattern, and tells its trigger', async () => {
    await openByKey();
    expect(await accessible('#menu >>> #panel')).to.include({ role: 'menu', name: 'Open' });
    expect(await accessible('#edit')).to.include({ role: 'menuitem', name: 'Edit' });
    expect([$('#open >>> button').ariaHasPopup, $('#open >>> button').ariaExpanded]).to.eql(['menu', 'true']);
  });

  it('visits items in order, through groups and wrappers, past those disabled or hidden', async () => {
    await openByKey();
    expect(await visit('Shift', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Home', 'End')).to.equal(
      'edit export move last edit last edit last',
    );
  });

  it('opens at its last item with ArrowUp, and at none with a click', async () => {
    await fixture(dropdown(items));
    $('#open').focus();
    expect(await visit('ArrowUp', 'Escape')).to.equal('last open');
    await click('#open');
    expect([focused(), await visit('ArrowDown')]).to.eql(['menu', 'edit']);
  });

  it('finds an item by its letters, whatever their accents, and a space among them presses nothing', async () => {
    await openByKey();
    await type('export a');
    expect([focused(), isOpen()]).to.eql(['export', true]);
  });

  for (const key of ['Enter', ' ']) {
    it(`chooses with "${key}", closes, and returns the focus`, async () => {
      await openByKey();
      const heard = listen($('#edit'), 'click');
      await press(key);
      expect([heard, isOpen(), focused()]).to.eql([['click'], false, 'open']);
    });
  }

  it('closes on Tab, which moves on from the trigger', async () => {
    await openByKey();
    expect([await visit('Tab'), isOpen()]).to.eql(['after', false]);
  });

  it('closes when the click is cancelled, as by a router, and not for a disabled item or keep-open', async () => {
    await openByKey();
    await click('#erase');
    $('#edit').keepOpen = true;
    await click('#edit');
    expect(isOpen()).to.be.true;
    $('#last').addEventListener('click', (event) => event.preventDefault());
    await click('#last');
    expect(isOpen()).to.be.false;
  });

  it('has items that submit and that are links', async () => {
    const page = await openByKey(
      `<form>${dropdown(`
      <flux-menu-item type="submit" name="do" value="archive">Archive</flux-menu-item>
      <flux-menu-item href="#linked">Link</flux-menu-item>`)}</form>`,
    );
    let body;
    page.addEventListener('submit', (event) => (body = formBody(event.target, event.submitter)));
    await press('Enter', 'ArrowUp', ' ');
    expect([body, location.hash]).to.eql(['do=archive', '#linked']);
  });

  describe('submenu', () => {
    for (const [dir, into, out] of [
      ['ltr', 'ArrowRight', 'ArrowLeft'],
      ['rtl', 'ArrowLeft', 'ArrowRight'],
    ]) {
      it(`is entered and left by the arrows, ${dir}`, async () => {
        await openByKey(`<div dir="${dir}">${dropdown(items)}</div>`);
        expect(await visit('m', into, 'ArrowDown', out, 'Enter', 'Escape', into)).to.equal(
          'move one two move one move one',
        );
        await hover('#one');
        expect($('#one').getBoundingClientRect().x > $('#move').getBoundingClientRect().x).to.equal(dir === 'ltr');
        await press('Enter');
        expect([isOpen(), focused()]).to.eql([false, 'open']);
      });
    }

    it('lets the pointer cut the corner, and closes when it goes elsewhere', async () => {
      await openByKey();
      await hover('#move');
      await hover('#move');
      const [from, to] = ['#move', '#three'].map((each) => $(each).getBoundingClientRect());
      await moveMouse(from.right - 30, from.bottom + 6);
      expect(subIsOpen()).to.be.true;
      await moveMouse(to.x + 20, to.y + 10);
      expect(focused()).to.equal('three');
      await hover('#edit');
      await until(() => !subIsOpen() && focused() === 'edit');
    });
  });

  describe('choices', () => {
    it('a checkbox toggles, with one input and one change, and none for a script', async () => {
      const page = await openByKey(dropdown('<flux-menu-checkbox id="c" checked keep-open>Wrap</flux-menu-checkbox>'));
      const heard = listen(page, 'input', 'change');
      await press(' ');
      expect([$('#c').checked, $('#c >>> button').ariaChecked, heard]).to.eql([false, 'false', ['input', 'change']]);
      $('#c').checked = true;
      await settled();
      expect([$('#c >>> button').ariaChecked, heard.length]).to.eql(['true', 2]);
    });

    it('groups hold the value, also before the menu has opened', async () => {
      await fixture(stories.Choices.markup);
      const [radios, boxes] = [$('flux-menu-radio-group'), $('flux-menu-checkbox-group')];
      expect([radios.value, boxes.value]).to.eql(['date', ['drafts']]);
      const heard = [];
      for (const each of [radios, boxes, $('flux-dropdown')])
        each.addEventListener('change', ({ target }) => heard.push(target.value));
      await click('flux-button');
      await click('[value=name]');
      await click('[value=name]');
      await click('[value=archived]');
      expect(heard).to.eql([true, 'name', ['drafts', 'archived']]);
      boxes.value = [];
      expect($('[value=drafts]').checked).to.be.false;
    });
  });
});
