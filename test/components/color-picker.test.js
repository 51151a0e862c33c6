import * as stories from '../../stories/color-picker.stories.js';
import {
  $,
  $$,
  checkStories,
  click,
  expect,
  expectAccessible,
  fixture,
  formBody,
  listen,
  press,
  type,
  until,
  warnings,
} from '../support/index.js';
import { drag, pasteText, pointIn } from '../support/gestures.js';
import { still } from '../support/wait.js';

const picker = (attributes = '') =>
  fixture(
    `<form style="padding: 20px"><flux-color-picker id="c" name="n" label="Colour" ${attributes}></flux-color-picker></form><input aria-label="Next">`,
  );

async function open(attributes) {
  await picker(attributes);
  await click('#c >>> [aria-haspopup]');
  await until(() => $('#c >>> #panel[data-side]'));
  await still();
}

describe('flux-color-picker', () => {
  checkStories(stories);

  it('has its text beside its chip in right-to-left', async () => {
    await picker('dir="rtl" value="teal"');
    expect(getComputedStyle($('#c >>> input')).textAlign).to.equal('right');
  });

  it('reads any CSS colour, and hex however it is written', async () => {
    await picker();
    for (const text of [
      '#FF0000',
      'ff0000',
      ' F00 ',
      'Red',
      'rgb(255 0 0)',
      'hsl(0deg 100% 50%)',
      'oklch(0.628 0.2577 29.23)',
      'color-mix(in srgb, red, red)',
    ]) {
      await pasteText('#c >>> #control', text);
      expect(formBody(), text).to.equal('n=#ff0000');
    }
  });

  it('writes each format, whichever attribute comes first', async () => {
    const written = {
      hex: '#ff0000',
      hexa: '#ff000080',
      rgb: 'rgb(255, 0, 0)',
      rgba: 'rgba(255, 0, 0, 0.5)',
      hsl: 'hsl(0, 100%, 50%)',
      hsla: 'hsla(0, 100%, 50%, 0.5)',
    };
    for (const [format, text] of Object.entries(written)) {
      await picker(`value="#ff000080" format="${format}"`);
      expect([formBody(), $('#c >>> #control').value]).to.eql([`n=${text}`, text]);
    }
  });

  it('keeps text that is no colour, and says why', async () => {
    await picker('value="red"');
    await pasteText('#c >>> #control', 'reddish');
    await press('Tab');
    expect([$('#c >>> #control').value, $('#c').validationMessage]).to.eql([
      'reddish',
      'Enter a colour, such as #3b82f6.',
    ]);
  });

  it('keeps a wholly transparent colour as text, in a format that has no alpha', async () => {
    for (const [format, text] of [
      ['hex', 'transparent'],
      ['rgb', '#ff000000'],
      ['hsl', 'rgba(0, 0, 0, 0)'],
    ]) {
      await picker(`value="red" format="${format}"`);
      await pasteText('#c >>> #control', text);
      await press('Tab');
      expect([$('#c').value, $('#c >>> #control').value, $('form').checkValidity()]).to.eql([text, text, false]);
    }
  });

  it('reads transparent anew when its format changes', async () => {
    await picker('value="transparent"');
    for (const [format, value, isValid] of [
      ['hexa', '#00000000', true],
      ['hex', 'transparent', false],
    ]) {
      $('#c').format = format;
      expect([formBody(), $('form').checkValidity()]).to.eql([`n=${value}`, isValid]);
    }
  });

  it('offers a transparent swatch only in a format that has an alpha', async () => {
    const offered = () =>
      $$('#c >>> flux-color-picker-swatches >>> flux-color-picker-swatch')
        .flatMap((swatch) => [...swatch.shadowRoot.querySelectorAll('button')])
        .map((each) => [each.ariaLabel, each.tabIndex]);
    await open(`value="red" swatches='["transparent", "black"]'`);
    expect(offered()).to.eql([['black', 0]]);
    expect(warnings().join()).to.contain('format="hex"');
    $('#c').format = 'hexa';
    await until(() => offered().length === 2);
  });

  it('keeps its hue through grey, black and white', async () => {
    await open('value="#00ff00"');
    const at = (across, down) => pointIn('#c >>> flux-color-picker-area', across, down);
    const heard = listen($('#c'), 'change');
    await drag(at(0.9, 0.1), at(-0.02, 0.5), at(0.5, 1.1), at(1.1, 0.5), at(1.1, -0.05));
    expect([$('#c').value, heard]).to.eql(['#00ff00', []]);
    await press('Home', 'Tab', 'ArrowRight');
    expect([$('#c').value, $('#c >>> flux-color-picker-slider >>> input').value]).to.eql(['#ffffff', '121']);
  });

  it('is worked by keys alone, and gives the focus back', async () => {
    await picker('value="#ff0000" format="hexa"');
    $('#c').focus();
    await press('ArrowDown', 'Tab', 'Shift+ArrowDown', 'Shift+ArrowLeft');
    expect($('#c').value).to.equal('#e61717ff');
    await press('Tab', 'Tab', 'Home');
    expect($('#c').value).to.equal('#e6171700');
    await press('Tab', 'ArrowRight', 'Enter');
    expect($('#c').value).to.equal('#f97316ff');
    await expectAccessible();
    await press('Escape');
    expect([$('#c >>> #panel'), $('#c >>> #control').matches(':focus')]).to.eql([null, true]);
  });

  it('as a button, is typed in and cleared in its popup', async () => {
    await open(`type="button" clearable swatches='[["teal", "Sea"]]'`);
    expect(
      $$('#c >>> flux-color-picker-swatches >>> flux-color-picker-swatch >>> button').map((each) => each.ariaLabel),
    ).to.eql(['Sea']);
    await click('#c >>> flux-color-picker-input');
    await type('00f');
    expect(formBody()).to.equal('n=#0000ff');
    await click('#c >>> #panel .action');
    expect(formBody()).to.equal('n=');
  });

  it('takes parts in place of its layout', async () => {
    await fixture(stories.OwnLayout.markup);
    await click('flux-color-picker >>> #trigger');
    await click('[value=pink]');
    expect([$('flux-color-picker').value, $('flux-color-picker-input >>> input').value]).to.eql(['#ffc0cb', '#ffc0cb']);
  });

  it('has a dropper only where the browser has', async () => {
    await open('dropper');
    expect($('#c >>> flux-color-picker-dropper >>> button').disabled).to.equal(!window.EyeDropper);
  });

  it('reads a colour that was copied with invisible marks', async () => {
    await picker();
    await pasteText('#c >>> #control', '\u202a#FF0000\u202c\u200b');
    expect([$('#c').value, $('#c').validity.valid]).to.eql(['#ff0000', true]);
  });

  for (const lock of ['readOnly', 'disabled']) {
    it(`closes and takes no more of a drag once it is ${lock}`, async () => {
      await open('value="#ff0000"');
      let held;
      $('#c').addEventListener('input', ({ target }) => ([held, target[lock]] = [target.value, true]), { once: true });
      await drag(...[0.2, 0.5, 0.8].map((share) => pointIn('#c >>> flux-color-picker-area', share)));
      expect($('#c').value).to.equal(held);
      await until(() => !$('#c').matches(':state(open)'));
    });
  }
});
