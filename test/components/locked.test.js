/* What is disabled, read-only or full must offer no way round that. */
import { $, $$, click, expect, fixture, focused, formBody, press, settled, type } from '../support/index.js';

const between = (markup) => fixture(`<form><button id="before"></button>${markup}<button id="after"></button></form>`);

/** The ids that Tab visits between the two buttons. */
async function tabStops() {
  $('#before').focus();
  const stops = [];
  for (await press('Tab'); focused() !== 'after' && stops.length < 9; await press('Tab')) stops.push(focused());
  return stops;
}

describe('a chosen item that is disabled gives up the tab stop', () => {
  const groups = {
    tabs: ['flux-tabs', 'flux-tab', 'selected'],
    radios: ['flux-radio-group', 'flux-radio', 'checked'],
  };
  for (const [name, [group, item, chosen]] of Object.entries(groups)) {
    const items = (more) =>
      `<${item} id="a" name="a" value="a">A</${item}><${item} id="b" name="b" value="b" ${chosen} ${more}>B</${item}>`;

    it(`among ${name}, from the start`, async () => {
      await between(`<${group}>${items('disabled')}</${group}>`);
      expect(await tabStops()).to.eql(['a']);
    });

    it(`among ${name}, later, and takes it back`, async () => {
      await between(`<${group}>${items('')}</${group}>`);
      for (const [disabled, stop] of [
        [true, 'a'],
        [false, 'b'],
      ]) {
        $('#b').disabled = disabled;
        await settled();
        expect(await tabStops()).to.eql([stop]);
      }
    });
  }
});

describe('a one-time code is cut to its length', () => {
  const otp = (attributes = '') =>
    between(`<flux-otp id="c" name="n" label="Code" length="4" ${attributes}></flux-otp>`);

  it('when it is inserted whole', async () => {
    await otp();
    $('#c').focus();
    document.execCommand('insertText', false, '123456');
    expect(formBody()).to.equal('n=1234');
  });

  it('when it is typed', async () => {
    await otp();
    $('#c').focus();
    await type('123456');
    expect(formBody()).to.match(/^n=123\d$/);
  });
});

describe('a clearable control', () => {
  const controls = {
    input: (lock) => `<flux-input id="c" name="n" label="A" value="a" clearable ${lock}></flux-input>`,
    autocomplete: (lock) =>
      `<flux-autocomplete id="c" name="n" label="A" value="a" clearable ${lock}></flux-autocomplete>`,
    listbox: (lock) =>
      `<flux-select id="c" name="n" label="A" variant="listbox" value="a" clearable ${lock}><option>a</option></flux-select>`,
  };
  const clearButtons = () => $$('#c >>> button').filter((button) => /Clear/.test(button.ariaLabel) && !button.disabled);

  for (const [name, markup] of Object.entries(controls)) {
    it(`${name} has a button that clears it`, async () => {
      await between(markup(''));
      await click(clearButtons()[0]);
      expect($('#c').value).to.equal('');
    });

    for (const lock of name === 'listbox' ? ['disabled'] : ['disabled', 'readonly']) {
      it(`${name} has none while it is ${lock}, and keys do not clear it`, async () => {
        await between(markup(lock));
        expect(clearButtons()).to.eql([]);
        $('#c').focus();
        await press('End', 'Backspace');
        expect($('#c').value).to.equal('a');
      });
    }

    it(`${name} has none in a disabled fieldset`, async () => {
      await between(`<fieldset disabled>${markup('')}</fieldset>`);
      expect(clearButtons()).to.eql([]);
    });
  }
});
