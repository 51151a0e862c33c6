import * as stories from '../../stories/otp.stories.js';
import {
  $,
  $$,
  checkStories,
  click,
  expect,
  fixture,
  formBody,
  listen,
  press,
  settled,
  type,
  until,
} from '../support/index.js';

const otp = (attributes = '', parts = '') =>
  fixture(`<form><flux-otp id="c" name="n" label="Code" ${attributes}>${parts}</flux-otp></form>`);
const boxes = () =>
  $$('#c >>> .cell')
    .map((cell) => cell.textContent || '_')
    .join('');

async function paste(text) {
  $('#c').focus();
  document.execCommand('insertText', false, text);
  await settled();
}

describe('flux-otp', () => {
  checkStories(stories);

  it('fills box by box, drops what its mode refuses, and stays invalid until it is full', async () => {
    await otp();
    const heard = listen($('#c'), 'input');
    await click('#c >>> .row');
    await type('1a2 3');
    expect([boxes(), formBody(), heard.length, $('form').checkValidity()]).to.eql(['123___', 'n=123', 3, false]);
    await type('4567');
    expect([boxes(), $('form').checkValidity()]).to.eql(['123456', true]);
    await press('Backspace', 'Backspace');
    expect(boxes()).to.equal('1234__');
  });

  it('types over the box that was clicked or arrowed to', async () => {
    await otp('value="123456"');
    await click($$('#c >>> .cell')[1]);
    await type('x98');
    expect(boxes()).to.equal('198456');
    await press('ArrowLeft', 'ArrowLeft', 'ArrowLeft', '0');
    expect([boxes(), $('#c >>> .active').textContent]).to.eql(['098456', '9']);
  });

  for (const text of ['123456', ' 123 456\n', '123-456', '１２３４５６', '١٢٣٤٥٦', 'Use 123456 within 10 minutes']) {
    it(`finds the code in ${JSON.stringify(text)}, whatever was there`, async () => {
      await otp('value="99"');
      await paste(text);
      expect(formBody()).to.equal('n=123456');
    });
  }

  for (const [attributes, text, code] of [
    ['', 'Your 2FA code: 123 456', '123456'],
    ['', 'Valid for 10 min: 123-456', '123456'],
    ['', 'Order 998877, code 123456', '99'],
    ['mode="alphanumeric"', 'Your secret code: AB12CD', 'AB12CD'],
    ['mode="alphanumeric"', 'Code: AB1-2CD', 'AB12CD'],
  ]) {
    it(`makes no code of the other words in ${JSON.stringify(text)}`, async () => {
      await otp(`value="99" ${attributes}`);
      await paste(text);
      expect(formBody()).to.equal(`n=${code}`);
    });
  }

  it('is offered codes by the browser, takes one, and submits once it has told of the edit', async () => {
    await otp('submit="auto"');
    const heard = listen($('form'), 'input', 'change', 'submit');
    const input = $('#c >>> input');
    expect([input.autocomplete || input.getAttribute('autocomplete'), input.inputMode]).to.eql([
      'one-time-code',
      'numeric',
    ]);
    input.value = '654321';
    for (const name of ['input', 'change']) input.dispatchEvent(new Event(name, { bubbles: true }));
    await until(() => heard.includes('submit'));
    $('#c').value = '111111';
    await settled();
    expect(heard).to.eql(['input', 'change', 'submit']);
  });

  it('takes its length from its parts, and masks with private', async () => {
    const box = '<flux-otp-input></flux-otp-input>';
    await otp(
      'private mode="alpha"',
      `<flux-otp-group>${box}${box}</flux-otp-group><flux-otp-separator></flux-otp-separator>${box}`,
    );
    await click('#c >>> .row');
    await type('a1Bcd');
    expect([
      formBody(),
      $$('flux-otp-input >>> .cell')
        .map((cell) => cell.textContent)
        .join(''),
    ]).to.eql(['n=aBc', '•••']);
  });

  it('is centred by mx-auto, and as wide as its container without', async () => {
    await fixture(`<style>.mx-auto { margin-inline: auto }</style>
      <div style="width: 400px"><flux-otp class="mx-auto" label="Code" length="6"></flux-otp></div>`);
    const [around, row] = ['div', 'flux-otp >>> .row'].map((each) => $(each).getBoundingClientRect());
    expect(row.left - around.left).to.be.closeTo(around.right - row.right, 1);
    $('flux-otp').className = '';
    expect($('flux-otp').offsetWidth).to.equal(400);
  });
});
