/* The focus goes home when what held it closes, and stays where the user is typing. */
import { modal } from 'flux-elements';
import { $, click, expect, fixture, focused, hover, press, settled, type } from '../support/index.js';

describe('the focus', () => {
  const modals = `<button id="start">Start</button>
    <flux-modal name="one"><button id="next">Next</button></flux-modal><flux-modal name="two">Two</flux-modal>`;
  const steps = { show: () => modal('two').show(), close: () => modal('one').close() };

  for (const order of [
    ['show', 'close'],
    ['close', 'show'],
  ]) {
    it(`returns to the first opener after one modal has handed over to another: ${order.join(', then ')}`, async () => {
      await fixture(modals);
      $('#start').focus();
      modal('one').show();
      $('#next').focus();
      for (const step of order) steps[step]();
      await press('Escape');
      expect(focused()).to.equal('start');
    });
  }

  it('returns to the modal below when its opener has gone', async () => {
    await fixture(modals);
    modal('one').show();
    $('#next').focus();
    steps.show();
    $('#next').remove();
    await press('Escape');
    expect(document.activeElement.name).to.equal('one');
  });

  it('going with its button does not let Escape close a modal that refuses', async () => {
    await fixture(modals);
    const [one] = document.querySelectorAll('flux-modal');
    let asked = 0;
    one.addEventListener('cancel', (event) => (asked++, event.preventDefault()));
    one.show();
    await click('#next');
    $('#next').remove();
    await press('Escape', 'Escape', 'Escape', 'Escape');
    expect([asked, one.value, one.shadowRoot.querySelector('dialog').open]).to.eql([4, true, true]);
  });

  const holders = {
    'an accordion item': [
      `<flux-accordion-item id="h" expanded><flux-accordion-heading id="home">A</flux-accordion-heading>
        <flux-accordion-content><button id="in"></button></flux-accordion-content></flux-accordion-item>`,
      { expanded: false },
      'home',
    ],
    'a group of links': [
      '<flux-navlist-group id="h" heading="A" expandable><button id="in"></button></flux-navlist-group>',
      { expanded: false },
      'h',
    ],
    'a tab panel': [
      `<flux-tab-group><flux-tabs id="h"><flux-tab name="a">A</flux-tab><flux-tab name="b" id="home">B</flux-tab></flux-tabs>
        <flux-tab-panel name="a"><button id="in"></button></flux-tab-panel><flux-tab-panel name="b"></flux-tab-panel></flux-tab-group>`,
      { value: 'b' },
      'home',
    ],
  };
  for (const [name, [markup, closing, home]] of Object.entries(holders)) {
    it(`leaves ${name} that a script closes`, async () => {
      await fixture(markup);
      $('#in').focus();
      Object.assign($('#h'), closing);
      await settled();
      expect(focused()).to.equal(home);
    });
  }

  const items = (tag) =>
    [...'abcd'].map((id) => `<${tag} id="${id}" name="${id}" value="${id}">${id}</${tag}>`).join('');
  const lists = {
    tabs: `<flux-tabs>${items('flux-tab')}</flux-tabs>`,
    radios: `<flux-radio-group label="R">${items('flux-radio')}</flux-radio-group>`,
    'a tree': `<flux-tree label="T">${items('flux-tree-item')}</flux-tree>`,
    'a menu': `<flux-dropdown><flux-button>Open</flux-button><flux-menu>${items('flux-menu-item')}</flux-menu></flux-dropdown>`,
  };
  for (const [name, markup] of Object.entries(lists)) {
    const enter = async () => {
      await fixture(`<button id="start">Start</button>${markup}`);
      $('#start').focus();
      await press('Tab');
      if ($('flux-menu')) await press('Enter');
      await press(name === 'tabs' ? 'ArrowRight' : 'ArrowDown');
      expect(focused()).to.equal('b');
    };
    const remove = async (id) => {
      $(id).remove();
      await settled();
      return focused();
    };

    it(`goes to the item that takes the place of a removed one in ${name}`, async () => {
      await enter();
      expect([await remove('#b'), await remove('#c'), await remove('#d')]).to.eql(['c', 'd', 'a']);
    });

    it(`stays on an item that the page moves in ${name}`, async () => {
      await enter();
      $('#d').after($('#b'));
      await settled();
      expect(focused()).to.equal('b');
    });

    it(`does not come back to ${name} for an item that it had left`, async () => {
      await enter();
      $('#b').shadowRoot.activeElement.blur();
      await settled();
      await remove('#b');
      expect(document.activeElement.localName).to.equal('body');
    });
  }

  it('stays where the page puts it as it removes a tab', async () => {
    await fixture(`<button id="start">Start</button>${lists.tabs}`);
    await click('#b');
    $('#b').remove();
    $('#start').focus();
    await settled();
    expect(focused()).to.equal('start');
  });

  it('goes to the pill that takes the place of one that a script removes', async () => {
    await fixture(
      `<flux-pillbox label="P" multiple value='["a","b","c"]'>${items('flux-pillbox-option')}</flux-pillbox>`,
    );
    const pillbox = $('flux-pillbox');
    pillbox.focus();
    await press('ArrowLeft', 'ArrowLeft');
    pillbox.value = ['a', 'c'];
    await settled();
    expect(pillbox.shadowRoot.activeElement?.ariaLabel).to.equal('Remove c');
  });

  it('stays in a text field of a menu as the pointer crosses the rows', async () => {
    await fixture(`<flux-dropdown><flux-button>Open</flux-button><flux-menu>
      <flux-textarea aria-label="Note"></flux-textarea><flux-menu-checkbox>Pin</flux-menu-checkbox></flux-menu></flux-dropdown>`);
    await click('flux-button');
    await click('flux-textarea');
    await hover('flux-menu-checkbox');
    await type('a note');
    expect([$('flux-textarea').value, $('flux-menu-checkbox').checked]).to.eql(['a note', false]);
  });
});
