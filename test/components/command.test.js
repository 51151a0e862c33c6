import * as stories from '../../stories/command.stories.js';
import {
  $,
  $$,
  checkStories,
  click,
  expect,
  expectAccessible,
  fixture,
  focused,
  listen,
  press,
  settled,
  type,
  until,
} from '../support/index.js';

const item = (text) => `<flux-command-item id="${text}">${text}</flux-command-item>`;
const command = (attributes = '', items = item('Open') + item('Save')) => `
  <flux-command ${attributes}>
    <flux-command-input id="query" clearable closable></flux-command-input>
    <flux-command-items>${items}</flux-command-items>
  </flux-command>`;
const shown = () =>
  $$('flux-command-item')
    .filter((each) => each.checkVisibility())
    .map((each) => each.id);

describe('flux-command', () => {
  checkStories(stories);

  it('says that nothing matches, until its button clears the query', async () => {
    await fixture(command('empty="Nothing"'));
    await click('#query >>> input');
    await type('zz');
    expect([shown(), $('flux-command >>> [role=status]').textContent]).to.eql([[], 'Nothing']);
    const heard = listen($('#query'), 'input');
    await click('#query >>> [part=clear]');
    expect([shown(), heard, focused()]).to.eql([['Open', 'Save'], ['input'], 'query']);
  });

  it('leaves the search to a server, and presses the first item that it sends', async () => {
    await fixture(command('filter="false"', ''));
    await click('#query >>> input');
    await type('zz');
    $('flux-command-items').innerHTML = item('First') + item('Second');
    await settled();
    const heard = listen($('#First'), 'click');
    await press('Enter');
    expect([shown(), heard]).to.eql([['First', 'Second'], ['click']]);
  });

  describe('as a palette', () => {
    const isOpen = () => $('flux-modal').value;

    beforeEach(async () => {
      await fixture(`
        <flux-modal-trigger name="p" shortcut="ctrl.y"><flux-button id="opener">Search</flux-button></flux-modal-trigger>
        <flux-modal name="p" variant="bare" aria-label="Commands">${command()}</flux-modal>`);
      await click('#opener');
    });

    it('is ready to be typed in, closes for a choice, and opens afresh by its shortcut', async () => {
      const heard = listen($('#Save'), 'click');
      await expectAccessible();
      await type('sa');
      await press('Enter');
      expect([heard, isOpen(), focused()]).to.eql([['click'], false, 'opener']);
      await press('Control+y');
      expect([focused(), $('#query').value, shown()]).to.eql(['query', '', ['Open', 'Save']]);
    });

    it('stays open for a click that is cancelled', async () => {
      $('#Open').addEventListener('click', (event) => event.preventDefault());
      await click('#Open');
      expect([isOpen(), focused()]).to.eql([true, 'query']);
    });

    it('closes for its button and for Escape', async () => {
      await click('#query >>> [part=close]');
      expect(isOpen()).to.be.false;
      await click('#opener');
      await press('Escape');
      await until(() => !isOpen());
    });
  });
});
