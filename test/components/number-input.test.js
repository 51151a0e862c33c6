import * as stories from '../../stories/number-input.stories.js';
import { $, $$, checkStories, click, expect, fixture, formBody, listen, press, type, until } from '../support/index.js';
import { sendMouse } from '@web/test-runner-commands';
import { paste, pasteText, pointIn } from '../support/gestures.js';
import { moveMouse } from '../support/user.js';

const shown = () => $('#c >>> input').value;

async function input(attributes = '') {
  await fixture(
    `<form><flux-number-input id="c" name="n" label="Amount" ${attributes}></flux-number-input><input></form>`,
  );
  $('#c').focus();
}

describe('flux-number-input', () => {
  checkStories(stories);

  // prettier-ignore
  const readings = {
  'en-US': { '1,234.5': '1234.5', ' $1,234 ': '1234', '−5': '-5', '(12.50)': '-12.5', '.5': '0.5', '1,5': '1.5', '１２': '12', '12345678901234567890.1': '12345678901234567890.1' },
  'de-DE': { '1.234,5': '1234.5', '1.234': '1234', '1,234': '1.234', '12,50 €': '12.5', '1.5': '1.5', '5,-': '5', '1.200,– €': '1200', '-5,--': '-5', '5,00-': '-5' },
  'fr-FR': { '1\u202f234,5': '1234.5', '1 234': '1234' },
  'de-CH': { '1’234.5': '1234.5', 'CHF 5.–': '5' },
  'da-DK': { 'kr.500': '500', '12,50 kr': '12.5' },
  'pt-BR': { '-R$ 1.234,50': '-1234.5', '5 USD': '5', 'US$,50': '0.5' },
  'en-IN': { '12,34,567': '1234567' },
  'ar-EG': { '١٬٢٣٤٫٥': '1234.5' },
};
  for (const [locale, cases] of Object.entries(readings)) {
    it(`reads numbers as they are written in ${locale}, and what it shows itself`, async () => {
      await input(`lang="${locale}"`);
      for (const [text, plain] of Object.entries(cases)) {
        await pasteText('#c >>> input', text);
        expect(formBody(), text).to.equal(`n=${plain}`);
        await press('Tab');
        await pasteText('#c >>> input', shown());
        expect(formBody(), shown()).to.equal(`n=${plain}`);
      }
    });
  }

  it('steps a percentage by one percent, unless it has a step', async () => {
    await input(`value="0.25" format='{"style":"percent"}'`);
    await press('ArrowUp');
    expect([shown(), formBody()]).to.eql(['26%', 'n=0.26']);
    await press('PageDown');
    expect(shown()).to.equal('16%');
    $('#c').step = '1';
    await press('ArrowUp');
    expect(shown()).to.equal('100%');
  });

  it('writes the numbers in its messages as it shows them', async () => {
    const cases = [
      ['lang="de" value="2000" max="1000.5"', 'rangeOverflow', ['1.000,5']],
      [`value="0.1" min="0.25" format='{"style":"percent"}'`, 'rangeUnderflow', ['25%']],
      ['lang="de" value="-1234.3" step="0.5"', 'stepMismatch', ['-1.234,5', '-1.234']],
      ['lang="de" value="1000.7" min="1" max="1000.8" step="0.5"', 'stepMismatch', ['1.000,5']],
    ];
    const numbersIn = (text) => text.match(/-?\d([\d.,]*\d)?%?/g) ?? [];
    for (const [attributes, flag, numbers] of cases) {
      await input(attributes);
      const { validity, validationMessage } = $('#c');
      expect([validity[flag], validity.customError], attributes).to.eql([true, false]);
      // WebKit does not name the nearest steps.
      if (flag !== 'stepMismatch' || /\d/.test(validationMessage)) expect(numbersIn(validationMessage)).to.eql(numbers);
    }
    $('#c').setCustomValidity('Not 8');
    expect($('#c').validationMessage).to.equal('Not 8');
  });

  it('keeps what it cannot read, and says why', async () => {
    await input('value="5"');
    for (const text of ['12abc', '1.2.3', '1e5', '--1', '1,23,4', '12\t345', '5k', '5k€', '5,-3', '1 USD 234']) {
      await pasteText('#c >>> input', text);
      await press('ArrowUp', 'Tab');
      expect([shown(), formBody(), $('#c').validationMessage]).to.eql([text, 'n=', 'Enter a number, such as 1,234.5.']);
    }
  });

  const edits = [
    ['en', '12345', ['End', 'Backspace'], '1234'],
    ['en', '1234', ['End', '5', '6', '.', '5'], '123456.5'],
    ['en', '1234', ['Home', 'Delete'], '234'],
    ['de', '1234', ['End', 'Backspace', 'Backspace'], '12'],
    ['fr', '1234567', ['End', '8'], '12345678'],
    ['en', '1234', ['Home', 'Shift+End', '1', ',', '5'], '1.5'],
  ];
  for (const [locale, value, keys, plain] of edits) {
    it(`takes no mark between groups for a decimal one after ${keys.join(' ')} in ${locale}`, async () => {
      await input(`lang="${locale}" value="${value}"`);
      await press(...keys, 'Tab');
      expect(formBody()).to.equal(`n=${plain}`);
    });
  }

  it('reads back a currency of two words', async () => {
    await input(`lang="fr" value="5" format='{"style":"currency","currency":"XOF"}'`);
    await pasteText('#c >>> input', shown().replace('5', '6'));
    expect(formBody()).to.equal('n=6');
  });

  it('shows a format, and hides no digit', async () => {
    await input(`value="0.12345" format='{"style":"percent"}'`);
    expect(shown()).to.equal('12.345%');
    await pasteText('#c >>> input', '7');
    expect(formBody()).to.equal('n=0.07');
  });

  it('steps exactly, within its limits, and is invalid beyond them', async () => {
    await input('value="0.1" step="0.1" min="0" max="2"');
    await press('ArrowUp', 'ArrowUp');
    expect(formBody()).to.equal('n=0.3');
    await press('PageUp', 'Shift+ArrowUp');
    expect([formBody(), $$('#c >>> button')[1].disabled]).to.eql(['n=2', true]);
    await click('#c >>> button');
    expect(formBody()).to.equal('n=1.9');
    await pasteText('#c >>> input', '3');
    expect($('#c').validity.rangeOverflow).to.be.true;
  });

  it('repeats while a button is held, with one change at the end', async () => {
    await input('value="0" buttons="split"');
    const heard = listen($('#c'), 'change');
    await moveMouse(...pointIn('#c >>> button', 0.5));
    await sendMouse({ type: 'down' });
    await until(() => $('#c').value <= -3);
    await sendMouse({ type: 'up' });
    await until(() => heard.length);
    expect(heard).to.eql(['change']);
  });

  it('gives a number back to a model that gave it one', async () => {
    await input();
    await type('4');
    expect($('#c').value).to.equal('4');
    $('#c').value = 1.5;
    await press('End', '5');
    expect($('#c').value).to.equal(1.55);
  });

  it('makes no number of a power, a footnote or cents', async () => {
    await input();
    for (const text of ['10³', '1,234¹', '50¢']) {
      await pasteText('#c >>> input', text);
      await press('Tab');
      expect([shown(), formBody(), $('#c').validity.valid]).to.eql([text, 'n=', false]);
    }
  });

  it('makes no number of a pasted column, and leaves one cell to the browser', async () => {
    await input();
    expect(await paste('#c >>> input', { 'text/plain': '100\r\n' })).to.equal(true);
    expect(await paste('#c >>> input', { 'text/plain': '100\r\n200\r\n' })).to.equal(false);
    await press('Tab');
    expect([shown(), formBody(), $('#c').validity.valid]).to.eql(['100\t200', 'n=', false]);
  });

  it('shows the minus sign whatever the format', async () => {
    await input(`value="-5" format='{"signDisplay":"never"}'`);
    expect([shown(), formBody()]).to.eql(['-5', 'n=-5']);
  });
});
