import { modal, modals } from 'flux-elements';
import * as stories from '../../stories/modal.stories.js';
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
  settled,
  type,
  until,
  warnings,
} from '../support/index.js';

const page = (attributes = '', content = '<flux-input id="field" label="Name" required></flux-input>') =>
  fixture(`
    <flux-modal-trigger name="m" shortcut="cmd.e"><flux-button id="open">Open</flux-button></flux-modal-trigger>
    <flux-modal id="m" name="m" ${attributes}><h2>Title</h2>${content}</flux-modal>`);
const dialog = (id = 'm') => $(`#${id} >>> dialog`);
const isLocked = () =>
  [document.documentElement, document.body].some((each) => getComputedStyle(each).overflow === 'hidden');
const menu = `<flux-dropdown><flux-button id="more">More</flux-button><flux-menu><flux-menu-item>A</flux-menu-item></flux-menu></flux-dropdown>`;

describe('flux-modal', () => {
  checkStories(stories);

  it('passes axe while open, and is named by its heading', async () => {
    await page();
    await click('#open');
    expect(await accessible(dialog())).to.include({ role: 'dialog', name: 'Title' });
    await expectAccessible();
  });

  const ways = {
    click: () => click('#open'),
    script: () => modal('m').show(),
    shortcut: () => press('Control+e'),
    event: () => $('#open').dispatchEvent(new CustomEvent('modal-show', { bubbles: true, detail: { name: 'm' } })),
  };
  for (const [way, open] of Object.entries(ways)) {
    it(`opens by ${way}, each time at the autofocus field, and returns the focus`, async () => {
      await page('', '<input><flux-input id="field" autofocus></flux-input>');
      for (let round = 0; round < 2; round++) {
        $('#open').focus();
        await open();
        expect(focused()).to.equal('field');
        await press('Escape');
        expect([$('#m').value, focused()]).to.eql([false, 'open']);
      }
    });
  }

  it('starts at the dialog with no field marked, visits no field, and with focusable starts at the first', async () => {
    await page();
    const heard = listen($('#field'), 'focus');
    await click('#open');
    expect([$('#m').shadowRoot.activeElement === dialog(), heard]).to.eql([true, []]);
    await page('focusable');
    await click('#open');
    expect(focused()).to.equal('field');
  });

  it('opens at load with show, and in the tick in which it is made', async () => {
    await page('show', '<flux-input id="field" autofocus></flux-input>');
    expect([dialog().matches(':modal'), focused()]).to.eql([true, 'field']);
    const made = (await fixture('')).appendChild(document.createElement('flux-modal'));
    made.show();
    expect(made.shadowRoot.querySelector(':modal')).to.exist;
  });

  it('fires its events in order, and no input when its value is set or a field in it is edited', async () => {
    await page();
    const heard = listen($('#m'), 'beforetoggle', 'toggle', 'cancel', 'close', 'input', 'change');
    $('#m').value = true;
    $('#field').focus();
    await type('x');
    expect(heard.splice(0)).to.eql(['beforetoggle', 'toggle']);
    await press('Escape');
    expect(heard).to.eql(['cancel', 'beforetoggle', 'toggle', 'input', 'change', 'close']);
  });

  it('closes by its button, flux-modal-close, a click outside, modals() and an event', async () => {
    await page('', '<flux-modal-close><flux-button id="done">Done</flux-button></flux-modal-close>');
    for (const close of [
      () => click('#m >>> button'),
      () => click('#done'),
      () => click([5, 300]),
      () => modals().close(),
      () => dispatchEvent(new CustomEvent('modal-close', { detail: { name: 'm' } })),
    ]) {
      await click('#open');
      await click('h2');
      expect([$('#m').value, isLocked()]).to.eql([true, true]);
      await close();
      expect([$('#m').value, isLocked()]).to.eql([false, false]);
    }
  });

  it('closes by the name that it opened under, when a morph has given it to the next row', async () => {
    await page();
    await click('#open');
    $('#m').name = 'next';
    modal('m').close();
    expect([$('#m').value, warnings()]).to.eql([false, []]);

    await fixture('<flux-modal id="m" name="m"></flux-modal><flux-modal id="other" name="other"></flux-modal>');
    modal('m').show();
    modal('m').close();
    [$('#m').name, $('#other').name] = ['next', 'm'];
    modal('next').show();
    modal('m').close();
    expect($('#m').value).to.equal(true);
  });

  it('stays through any number of Escapes and clicks outside when told to, or when cancel is cancelled', async () => {
    for (const attributes of ['dismissible="false" escapable="false" closable="false"', '']) {
      await page(attributes);
      if (!attributes) $('#m').addEventListener('cancel', (event) => event.preventDefault());
      await click('#open');
      await press('Escape', 'Escape', 'Escape');
      await click([5, 300]);
      expect([dialog().open, !!$('#m >>> button')]).to.eql([true, !attributes]);
    }
  });

  it('closes one layer for each Escape or click outside, and hears nothing of a menu in it', async () => {
    await page('', menu);
    await click('#open');
    const heard = listen($('#m'), 'toggle', 'cancel', 'close', 'input');
    for (const dismiss of [() => press('Escape'), () => click([5, 300])]) {
      await click('#more');
      await dismiss();
      expect([$('flux-dropdown').value, $('#m').value, heard]).to.eql([false, true, []]);
    }
  });

  it('nests, also when both were opened by a script', async () => {
    await page('', '<flux-modal id="inner" name="inner">Inner</flux-modal>');
    modal('m').show();
    modal('inner').show();
    await press('Escape');
    expect([$('#inner').value, $('#m').value, isLocked()]).to.eql([false, true, true]);
    modal('inner').show();
    modal('m').close();
    expect([$('#inner').value, isLocked()]).to.eql([false, false]);
  });

  it('returns the focus to the menu’s trigger when an item opened it', async () => {
    await fixture(
      `${menu.replace(/<flux-menu-item.*item>/, '<flux-modal-trigger name="m">$&</flux-modal-trigger>')}<flux-modal name="m">Hi</flux-modal>`,
    );
    await click('#more');
    await click('flux-menu-item');
    await press('Escape');
    expect(focused()).to.equal('more');
  });

  it('moves nothing behind it, and leaves no lock when it is removed', async () => {
    await page();
    $('#m').insertAdjacentHTML(
      'afterend',
      '<div id="fixed" style="position: fixed; inset: 0 0 auto"></div><div id="long" style="height: 3000px"></div>',
    );
    scrollTo(0, 500);
    const state = () => [scrollY, $('#fixed').offsetWidth, $('#long').offsetWidth];
    const before = state();
    modal('m').show();
    await press('PageDown');
    expect(state()).to.eql(before);
    $('#m').remove();
    expect(isLocked()).to.be.false;
  });

  it('stays open when it is moved', async () => {
    const container = await page('show');
    container.prepend($('#m'));
    await settled();
    expect(dialog().matches(':modal')).to.be.true;
  });

  it('works in a shadow root, and keeps Tab from the page', async () => {
    const root = (await fixture('<input id="outside"><div></div>')).lastChild.attachShadow({ mode: 'open' });
    root.innerHTML = `<flux-modal-trigger name="s"><button id="open">Open</button></flux-modal-trigger>
      <flux-modal name="s"><input id="in"><input hidden></flux-modal>`;
    await click(root.querySelector('#open'));
    await press('Tab');
    expect(root.activeElement.id).to.equal('in');
    await press('Tab', 'Shift+Tab', 'Escape');
    expect(root.activeElement.id).to.equal('open');
  });

  it('is closed by a dialog form, and opened from its trigger slot', async () => {
    await fixture(stories.MustAnswer.markup);
    await click('[slot=trigger]');
    await click('[value=delete]');
    expect([$('flux-modal').value, $('flux-modal').returnValue]).to.eql([false, 'delete']);
  });

  it('is sized by its classes, and a flyout fills the height at its edge', async () => {
    await page('show style="width: 300px"');
    expect(dialog().offsetWidth).to.equal(300);
    await page('show flyout');
    await until(() => dialog().getBoundingClientRect().right === document.documentElement.clientWidth);
    expect(dialog().offsetHeight).to.equal(innerHeight);
  });

  it('leaves a shortcut with no modifier to a text field', async () => {
    await fixture(
      '<input><flux-modal-trigger name="m" shortcut="/"></flux-modal-trigger><flux-modal id="m" name="m">Hi</flux-modal>',
    );
    $('input').focus();
    await press('/');
    expect([$('input').value, $('#m').value]).to.eql(['/', false]);
    $('input').blur();
    await press('/');
    expect($('#m').value).to.be.true;
  });

  it('warns once of a trigger that names no modal', async () => {
    await fixture('<flux-modal-trigger name="nope"><flux-button>Open</flux-button></flux-modal-trigger>');
    await click('flux-button');
    await click('flux-button');
    expect(warnings()).to.eql(['<flux-modal-trigger> names no modal. Add <flux-modal name="nope">, or mend the name.']);
  });
});

describe('a modal inside something else', () => {
  const isShown = () => $('#m >>> dialog:modal')?.checkVisibility({ visibilityProperty: true }) ?? false;

  it('shows from the menu that it is written in, which closes', async () => {
    await fixture(`<flux-dropdown><flux-button id="open">More</flux-button><flux-menu>
      <flux-modal-trigger name="m"><flux-menu-item id="item">Delete</flux-menu-item></flux-modal-trigger>
      <flux-modal id="m" name="m"><flux-input id="field" label="Reason"></flux-input></flux-modal>
    </flux-menu></flux-dropdown>`);
    await click('#open');
    await click('#item');
    expect([isShown(), $('flux-dropdown').value, $('#item').checkVisibility({ visibilityProperty: true })]).to.eql([
      true,
      false,
      false,
    ]);
    await click('#field');
    await press('a', ' ', 'b');
    expect($('#field').value).to.equal('a b');
    await press('Escape');
    expect([isShown(), focused()]).to.eql([false, 'open']);
  });

  it('stays closed inside something hidden, and warns', async () => {
    await fixture('<div hidden><flux-modal id="m"></flux-modal></div><button id="after">After</button>');
    $('#m').show();
    await click('#after');
    expect([$('#m').value, !!$('#m >>> dialog')]).to.eql([false, false]);
    expect(warnings()).to.eql(['<flux-modal> cannot open inside something hidden. Move it out.']);
  });

  it('is closed by a submit button only once the form is valid', async () => {
    await fixture(`<flux-modal id="m" show><form><flux-input id="field" label="Name" required></flux-input>
      <flux-modal-close><flux-button id="ok" type="submit">OK</flux-button></flux-modal-close></form></flux-modal>`);
    const heard = listen($('form'), 'submit');
    await click('#ok');
    expect([isShown(), focused(), $('#field').matches(':state(invalid)')]).to.eql([true, 'field', true]);
    await press('a');
    await click('#ok');
    expect([isShown(), heard]).to.eql([false, ['submit']]);
  });
});

it('of several modals with one name, an event opens the nearest', async () => {
  await fixture(
    ['a', 'b'].map((id) => `<div id="${id}"><flux-modal name="m" aria-label="M"></flux-modal></div>`).join(''),
  );
  $('#b').dispatchEvent(new CustomEvent('modal-show', { bubbles: true, detail: { name: 'm' } }));
  expect([$('#a flux-modal').value, $('#b flux-modal').value]).to.eql([false, true]);
});

describe('a class on the wrapper of a button', () => {
  for (const tag of ['flux-modal-close', 'flux-modal-trigger']) {
    it(`gives <${tag}> its share of a row with flex-1, and no box without`, async () => {
      await fixture(`<style>.flex-1 { flex: 1 }</style><flux-modal name="m"><div style="display: flex; width: 200px">
        <${tag} class="flex-1" style="margin-left: 20px"><flux-button style="width: 100%">No</flux-button></${tag}>
        <div class="flex-1"></div></div></flux-modal>`);
      $('flux-modal').show();
      await settled();
      expect([$('flux-button').offsetWidth, getComputedStyle($('flux-button')).marginLeft]).to.eql([90, '0px']);
      $(tag).className = '';
      expect(getComputedStyle($(tag)).display).to.equal('contents');
    });
  }
});
