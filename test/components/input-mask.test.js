import fc from 'fast-check';
import { $, expect, fixture, formBody, listen, press, settled, type, until, warnings } from '../support/index.js';

const native = () => $('#c >>> input');

/** Shows a masked input with the focus, and waits for the code that edits under a mask. */
async function masked(attributes) {
  await fixture(`<form><flux-input id="c" name="n" label="N" ${attributes}></flux-input><input></form>`);
  await until(() => performance.getEntriesByType('resource').some(({ name }) => name.includes('mask-engine')));
  await import(performance.getEntriesByType('resource').find(({ name }) => name.includes('mask-engine')).name);
  await settled();
  $('#c').focus();
}

/** Does what a browser does for a paste. */
function paste(data) {
  const init = { inputType: 'insertFromPaste', data, bubbles: true, composed: true };
  const input = native();
  if (!input.dispatchEvent(new InputEvent('beforeinput', { ...init, cancelable: true }))) return;
  input.setRangeText(data, input.selectionStart, input.selectionEnd, 'end');
  input.dispatchEvent(new InputEvent('input', init));
}

const money = (more = '') => `mask:dynamic="$money($input${more})"`;

describe('masks', () => {
  const typed = [
    ['mask="(999) 999-9999"', '2125550142', '(212) 555-0142'],
    ['mask="(999) 999-9999"', '(212) 555-01429', '(212) 555-0142'],
    ['mask="(999) 999-9999"', '+1 555 123 4567', '(555) 123-4567'],
    ['mask="(999) 999-9999"', '+15551234567', '(555) 123-4567'],
    ['mask="(999) 999-9999"', '1-555-123-4567', '(555) 123-4567'],
    ['mask="999-999-9999"', '1 (555) 123 4567', '555-123-4567'],
    ['mask="999-999-9999"', '12345678901', '123-456-7890'],
    ['mask="(999) 999-9999"', '+44 20 7946 0958', '+44 20 7946 0958'],
    ['mask="+1 (999) 999-9999"', '+44 20 7946 0958', '+44 20 7946 0958'],
    ['mask="+1 (999) 999-9999"', '+15551234567', '+1 (555) 123-4567'],
    ['mask="+3\\9 999 999"', '+33 612 345', '+33 612 345'],
    ['mask="+99 999 999"', '+33612345', '+33 612 345'],
    ['mask="99/99/9999"', '+01022024', '01/02/2024'],
    ['mask="99/99"', '1x2/3', '12/3'],
    ['mask="aa-9999"', 'XY2468', 'XY-2468'],
    ['mask="+3\\9 999 999"', '320555', '+39 320 555'],
    ['mask="\\a-99"', '12', 'a-12'],
    ['mask="99/99/9999"', '1/2/2024', '01/02/2024'],
    ['mask="9999-99-99 99:99"', '2024-1-2 9:30', '2024-01-02 09:30'],
    ['mask="99:99"', '9:30', '09:30'],
    ['mask="999-9999"', '5-5', '55'],
    [money(", ',', ' '"), '1234.5', '1 234,5'],
    [money(), '1234567.5', '1,234,567.5'],
    [money(), '-12x34.567', '-1,234.56'],
    [money(", ','"), '1234567,5', '1.234.567,5'],
    [money(", '.', ' ', 4"), '12345.67891', '12 345.6789'],
  ];
  for (const [attributes, keys, value] of typed) {
    it(`${attributes} makes ${value} of the keys ${keys}`, async () => {
      await masked(attributes);
      await type(keys);
      expect([native().value, formBody()]).to.eql([value, `n=${value}`]);
    });
  }

  const pasted = [
    ['mask="999-999-9999"', '+1 212 555 0142', '212-555-0142'],
    ['mask="999-999-9999"', ' (212) 555.0142 ', '212-555-0142'],
    ['mask="999-999-9999"', '２１２５５５０１４２', '212-555-0142'],
    ['mask="999-999-9999"', '+44 20 7946 0958', '+44 20 7946 0958'],
    ['mask="999-999-9999"', '212555014299', '212555014299'],
    ['mask="+3\\9 999 999"', '+39 320 555', '+39 320 555'],
    ['mask="99/99/9999"', '1/2/2024', '01/02/2024'],
    ['mask="99/99/9999"', '2024-12-31', '2024-12-31'],
    [money(), '$1,234.50', '1,234.50'],
    [money(), '1.234,56 €', '1,234.56'],
    [money(), '12.3456', '12.3456'],
    [money(), '1,2345', '1,2345'],
    [money(), '1,23,456.00', '123,456.00'],
    [money(", ','"), '1234.500', '1.234,50'],
    [money(", ','"), '1234.567', '1234.567'],
    ['mask="99 / 99"', '1/27', '01 / 27'],
    ['mask="9999-99-99 99:99"', '2024-1-2 9:30', '2024-01-02 09:30'],
    ['mask="$999.99"', '5.50', '5.50'],
    ['mask="9999"', '1.5', '1.5'],
    ['mask="9999"', '-12', '-12'],
  ];
  for (const [attributes, text, value] of pasted) {
    it(`${attributes} makes ${value} of a pasted ${text}`, async () => {
      await masked(attributes);
      paste(text);
      expect([native().value, formBody()]).to.eql([value, `n=${value}`]);
    });
  }

  for (const [attributes, text, value] of [
    [money(), '12,5', '12.5'],
    [money(), '12,50', '12.50'],
    [`${money()} value="1,234.56"`, '12,5', '12.5'],
    [money(", '.', ',', 0"), '12,5', '12,5'],
    [money(", ','"), '12.5', '12,5'],
    [`${money(", ','")} value="1.234,56"`, '12.5', '12,5'],
  ]) {
    it(`${attributes} makes ${value} of ${text} from the clipboard`, async () => {
      await masked(attributes);
      Object.assign($('form > input'), { value: text }).focus();
      await press('Control+a', 'Control+c', 'Shift+Tab', 'Control+a', 'Control+v');
      expect([native().value, formBody()]).to.eql([value, `n=${value}`]);
    });
  }

  it('leaves a calling code as it is typed where there is no engine, as in a field with no caret', async () => {
    await fixture('<form><flux-input id="c" name="n" label="N" type="email" mask="999-999-9999"></flux-input></form>');
    $('#c').focus();
    await type('+442079460958');
    expect(formBody()).to.equal('n=+442079460958');
  });

  it('takes a calling code that is typed over a number', async () => {
    await masked('mask="(999) 999-9999" value="2125550142"');
    await press('Control+a');
    await type('+1 555 123 4567');
    expect(formBody()).to.equal('n=(555) 123-4567');
  });

  it('loses no digit of any paste', async () => {
    await masked('mask="9999 9999"');
    fc.assert(
      fc.property(fc.stringMatching(/^[0-9 ./()-]{1,14}$/), (text) => {
        $('#c').value = '';
        paste(text);
        expect($('#c').value.replace(/\D/g, '')).to.equal(text.replace(/\D/g, ''));
      }),
      { seed: 12, numRuns: 200 },
    );
  });

  it('takes a long paste in no time', async () => {
    await masked('mask="99/99"');
    const start = performance.now();
    paste('many words '.repeat(45_000));
    expect(performance.now() - start).to.be.below(8000);
  });

  for (const [mask, value, presses, left] of [
    ['99/99/9999', '24/12/1999', 5, '24/99'],
    ['aa-9999', 'XY-2468', 3, 'XY-68'],
  ]) {
    it(`lets Delete past the literals of ${mask}`, async () => {
      await masked(`mask="${mask}" value="${value}"`);
      $('#c').setSelectionRange(2, 2);
      await press(...Array(presses).fill('Delete'));
      expect($('#c').value).to.equal(left);
    });
  }

  it('undoes and redoes, and the form follows', async () => {
    await masked('mask="99/99/9999"');
    await type('31012');
    await press(...Array(6).fill('Control+z'));
    expect(formBody()).to.equal('n=');
    await press(...Array(6).fill('Control+Shift+Z'));
    expect(formBody()).to.equal('n=31/01/2');
  });

  it('fires one input for each key that counts, with the masked value, and one change', async () => {
    await masked('mask="99/99"');
    const seen = [];
    $('form').addEventListener('input', () => seen.push(formBody()), true);
    const changes = listen($('form'), 'change');
    await type('12x3');
    await press('Tab');
    expect([seen, changes]).to.eql([['n=1', 'n=12', 'n=12/3'], ['change']]);
  });

  it('keeps the caret among the digits of an amount', async () => {
    await masked(`${money()} value="1234"`);
    $('#c').setSelectionRange(1, 1);
    await type('56');
    expect($('#c').value).to.equal('156,234');
    $('#c').setSelectionRange(4, 4);
    await press('Backspace');
    expect($('#c').value).to.equal('15,234');
  });

  it('regroups an amount around pasted digits, and refuses a second decimal mark', async () => {
    await masked(`${money()} value="1234.56"`);
    $('#c').setSelectionRange(5, 5);
    paste('78');
    expect($('#c').value).to.equal('123,478.56');
    $('#c').setSelectionRange(1, 1);
    await type('.');
    expect($('#c').value).to.equal('123,478.56');
  });

  it('takes the digits of another script from a key', async () => {
    await masked('mask="99/99"');
    for (const digit of '١٢٣') await type(digit);
    expect($('#c').value).to.equal('12/3');
  });

  it('keeps the digits while a letter before them is corrected', async () => {
    await masked('mask="aa-9999" value="XY-2468"');
    $('#c').setSelectionRange(1, 1);
    await press('Backspace');
    await type('Z');
    expect($('#c').value).to.equal('ZY-2468');
    $('#c').setSelectionRange(0, 2);
    await type('AB');
    expect(formBody()).to.equal('n=AB-2468');
  });

  it('undoes nothing while it is read-only', async () => {
    await masked('mask="99/99"');
    await type('123');
    $('#c').readOnly = true;
    await settled();
    await press('Control+z');
    expect(formBody()).to.equal('n=12/3');
  });

  it('keeps groups of digits in their order in a right-to-left page', async () => {
    await masked('dir="rtl" mask="9999 9999" value="11112222"');
    const { unicodeBidi, textAlign } = getComputedStyle(native());
    expect([unicodeBidi, textAlign]).to.eql(['plaintext', 'right']);
  });

  it('warns of a dynamic mask that it cannot read, and runs nothing', async () => {
    await fixture('<flux-input mask:dynamic="window.hasRun = true"></flux-input>');
    expect([warnings().length, window.hasRun]).to.eql([1, undefined]);
  });
});
