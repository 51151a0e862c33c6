import { track } from 'flux-elements';
import {
  $,
  $$,
  click,
  expect,
  fixture,
  focused,
  formBody,
  press,
  settled,
  type,
  until,
  warnings,
} from '../support/index.js';

/** Starts work that lasts until the returned function is called. */
function start(trigger, options) {
  let finish;
  const done = track(
    typeof trigger === 'string' ? $(trigger) : trigger,
    new Promise((resolve) => (finish = resolve)),
    options,
  );
  return () => (finish(), done.then(settled));
}

const marked = () => $$('[data-loading]').map((each) => each.getAttribute('id'));
const shown = () =>
  $$('[flux-loading]')
    .filter((each) => each.checkVisibility())
    .map((each) => each.id);

async function shownFor(trigger, options) {
  const finish = start(trigger, options);
  const seen = shown();
  await finish();
  return seen;
}

describe('track', () => {
  it('gives back the result or the failure, and clears the mark either way', async () => {
    await fixture(`<button id="b"></button>`);
    const error = new Error('No');
    const thrower = () => {
      throw error;
    };
    expect(await track($('#b'), async () => marked())).to.eql(['b']);
    expect(await track($('#b'), Promise.reject(error)).catch((caught) => caught)).to.equal(error);
    expect(await track($('#b'), thrower).catch((caught) => caught)).to.equal(error);
    const aborted = track($('#b'), fetch('/', { signal: AbortSignal.abort() }));
    expect((await aborted.catch((caught) => caught)).name).to.equal('AbortError');
    expect(marked()).to.eql([]);
  });

  it('keeps the mark until all overlapping work has ended, and through a morph', async () => {
    await fixture(`<button id="b"></button>`);
    const [first, second] = [start('#b'), start('#b')];
    await first();
    $('#b').removeAttribute('data-loading');
    await settled();
    expect(marked()).to.eql(['b']);
    await second();
    expect(marked()).to.eql([]);
  });

  it('marks what was pressed when the listener is far away, and that button takes no second press', async () => {
    const page = await fixture(`<flux-button id="a"><b>One</b></flux-button><flux-button id="b">Two</flux-button>`);
    const running = [];
    page.addEventListener('click', (event) => running.push(start(event)));
    const width = $('#a').offsetWidth;
    await click('#a b');
    await click('#a');
    await press('Enter');
    expect([running.length, marked(), focused(), $('#a').offsetWidth]).to.eql([1, ['a'], 'a', width]);
    await running[0]();
    expect(marked()).to.eql([]);
  });

  it('takes a custom event for the element that sent it, and an event with no element for the page', async () => {
    await fixture(`<div id="d"></div><i id="i" flux-loading></i>`);
    let finish;
    addEventListener('refresh', (event) => (finish = start(event)), { once: true });
    $('#d').dispatchEvent(new Event('refresh', { bubbles: true }));
    expect(marked()).to.eql(['d']);
    await finish();
    expect(await shownFor(new Event('refresh'))).to.eql(['i']);
  });

  const form = `
    <form id="f">
      <flux-input id="ours" name="ours" value="a"></flux-input><input id="text" name="text" value="b">
      <input id="fixed" readonly><input id="box" type="checkbox" name="box" checked>
      <select id="select" name="select"><option>c</select><select id="off" name="off" disabled><option>d</select>
      <flux-button id="save" type="submit">Save</flux-button><button id="native">Other</button>
      <flux-button id="cancel">Cancel</flux-button>
    </form>`;
  const having = (name) => $$(`[${name}]`).map((each) => each.id);

  async function submit(how) {
    const page = await fixture(form);
    const before = page.innerHTML;
    let finish;
    page.addEventListener('submit', (event) => (finish = start(event)));
    await how();
    return async () => {
      await finish();
      return page.innerHTML === before;
    };
  }

  it('marks a form and its submitter, locks the controls, and restores each as it was', async () => {
    const finish = await submit(() => click('#save'));
    expect(marked()).to.eql(['f', 'save']);
    expect(having('readonly')).to.eql(['ours', 'text', 'fixed']);
    expect(having('disabled')).to.eql(['box', 'select', 'off', 'native']);
    await click('#ours');
    await type('x');
    expect(formBody()).to.equal('ours=a&text=b&box=on&select=c');
    expect(await finish()).to.equal(true);
  });

  it('gives the focus back, unless the user has moved it', async () => {
    let finish = await submit(() => ($('#native').focus(), press('Enter')));
    await until(() => !$('#native').matches(':focus') || $('#native').blur());
    await finish();
    expect(focused()).to.equal('native');
    finish = await submit(() => ($('#native').focus(), press('Enter')));
    await click('#text');
    await finish();
    expect(focused()).to.equal('text');
  });

  it('keeps what the page disables or enables meanwhile', async () => {
    const finish = await submit(() => click('#save'));
    $('#box').disabled = true;
    $('#off').disabled = false;
    await settled();
    expect($('#off').disabled).to.equal(true);
    await finish();
    expect(having('disabled')).to.eql(['box']);
  });

  it('leaves a disabled flux-fieldset able to enable its controls', async () => {
    await fixture(
      `<form><flux-fieldset disabled><input type="checkbox" flux-loading-attr-remove="title"></flux-fieldset></form>`,
    );
    await start('form')();
    $('flux-fieldset').disabled = false;
    await settled();
    expect($('input').disabled).to.equal(false);
  });
});

describe('indicators', () => {
  it('show and hide, with their own display or the one that they name', async () => {
    await fixture(`
      <button></button><p flux-loading style="display: grid"></p><p flux-loading="inline-flex" hidden></p>
      <p flux-loading-remove></p><flux-icon name="loading" flux-loading="block"></flux-icon>`);
    const displays = () => $$('p,flux-icon').map((each) => getComputedStyle(each).display);
    expect(displays()).to.eql(['none', 'none', 'block', 'none']);
    const finish = start('button');
    expect(displays()).to.eql(['grid', 'inline-flex', 'none', 'block']);
    await finish();
    expect(displays()).to.eql(['none', 'none', 'block', 'none']);
  });

  it('change classes and attributes, and put them back as they were', async () => {
    await fixture(`
      <button></button>
      <input class="a c" title="Hint" flux-loading-class="a w-1/2" flux-loading-class-remove="c d"
        flux-loading-attr="disabled aria-busy" flux-loading-attr-remove="title">`);
    const input = $('input');
    const state = () => [input.className, input.disabled, input.getAttribute('aria-busy'), input.title];
    const finish = start('button');
    expect(state()).to.eql(['a w-1/2', true, 'true', '']);
    input.className = 'a c new';
    await settled();
    expect(input.className).to.equal('a new w-1/2');
    await finish();
    expect(state()).to.eql(['a new c', false, null, 'Hint']);
  });

  it('wait for their delay, and never show for work that ends sooner', async () => {
    await fixture(`
      <button></button><i id="a" flux-loading flux-loading-delay="shortest"></i>
      <i id="b" flux-loading flux-loading-delay></i><i id="c" flux-loading flux-loading-delay="600000"></i>`);
    expect(await shownFor('button')).to.eql([]);
    const began = performance.now();
    const finish = start('button');
    await until(() => shown().includes('b'));
    expect(performance.now() - began).to.be.above(190);
    expect(shown()).to.eql(['a', 'b']);
    await finish();
    expect(shown()).to.eql([]);
  });

  it('follow their targets', async () => {
    await fixture(`
      <button id="row" name="ignored" flux-action="remove(3)"></button><input name="user[email]">
      <i id="save" flux-loading flux-target="save, user"></i><i id="any" flux-loading flux-target="remove"></i>
      <i id="some" flux-loading flux-target="remove(3), remove('a, (b)', {id: 1})"></i>
      <i id="but" flux-loading flux-target-except="remove(4), save"></i>`);
    expect(await shownFor('#row')).to.eql(['any', 'some', 'but']);
    expect(await shownFor('#row', { params: [4] })).to.eql(['any']);
    expect(await shownFor('#row', { action: 'save' })).to.eql(['save']);
    expect(await shownFor('#row', { action: 'saveAll' })).to.eql(['but']);
    expect(await shownFor('input')).to.eql(['save', 'but']);
    expect(await shownFor(null, { action: 'remove', params: ['a, (b)', { id: 1 }] })).to.eql(['any', 'some', 'but']);
  });

  it('warn once of a malformed target, and never run it', async () => {
    await fixture(`<button name="save"></button><i flux-loading flux-target="save(window.ran = f(1)"></i>`);
    expect([await shownFor('button'), await shownFor('button'), window.ran]).to.eql([[], [], undefined]);
    expect(warnings()).to.have.length(1);
  });

  it('hear only their scope, also once the trigger is gone or when they arrive late', async () => {
    await fixture(`
      <i id="page" flux-loading></i><div flux-scope><i id="other" flux-loading></i></div>
      <section flux-scope><button></button></section>`);
    const finish = start('button');
    $('section').innerHTML = '<i id="late" flux-loading></i>';
    await settled();
    expect(shown()).to.eql(['page', 'late']);
    await finish();
    expect(shown()).to.eql([]);
  });

  it('work in the shadow root that the trigger is in', async () => {
    await fixture(`<div id="host"></div>`);
    $('#host').attachShadow({ mode: 'open' }).innerHTML = '<flux-button>Go</flux-button><i flux-loading></i>';
    const indicator = $('#host >>> i');
    expect(indicator.checkVisibility()).to.equal(false);
    const finish = start('#host >>> flux-button');
    expect(indicator.checkVisibility()).to.equal(true);
    await finish();
  });
});

describe('a form that is saved as the user edits', () => {
  const listeners = {
    'on each input': (form, save) => form.addEventListener('input', () => save(form)),
    'by a script’s submit': (form, save) => {
      form.addEventListener('input', () => setTimeout(() => form.requestSubmit()));
      form.addEventListener('submit', save);
    },
  };
  for (const [how, listen] of Object.entries(listeners)) {
    it(`loses no key when it is tracked ${how}`, async () => {
      await fixture('<form id="form"><flux-input name="q"></flux-input></form>');
      const running = [];
      listen($('form'), (trigger) => running.push(start(trigger)));
      $('flux-input').focus();
      await press(...'tea');
      expect([formBody(), marked()]).to.eql(['q=tea', ['form']]);
      await Promise.all(running.map((finish) => finish()));
    });
  }
});

it('a locked form is read whole and in order, with shared names and ranges', async () => {
  await fixture(`
    <form>
      <input type="hidden" name="vip" value="0"><flux-switch name="vip" value="1" label="VIP" checked></flux-switch>
      <select name="tag[]"><option>a</option></select><flux-input name="tag[]" value="b" label="Tag"></flux-input>
      <flux-date-picker name="stay" mode="range" value="2026-03-02/2026-03-06" label="Stay"></flux-date-picker>
      <input type="hidden" name="token" value="old">
    </form>`);
  const before = formBody();
  const finish = start('form');
  $('[name=token]').value = 'new';
  await settled();
  expect([$('flux-switch').disabled, formBody()]).to.eql([true, before.replace('old', 'new')]);
  await finish();
});
