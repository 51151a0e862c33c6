import * as stories from '../../stories/phone.stories.js';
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
  settled,
  type,
  until,
} from '../support/index.js';
import { pasteText } from '../support/gestures.js';

const field = () => $('#c >>> #control');
const button = () => $('#c >>> [part=country]');

async function phone(attributes) {
  await fixture(
    `<form><flux-phone id="c" name="n" label="Phone" ${attributes}></flux-phone><input aria-label="After"></form>`,
  );
  await until(() => button().textContent.includes('+'));
  $('#c').focus();
}

describe('flux-phone', () => {
  checkStories(stories);

  it('undoes and redoes what it has reformatted, and tells the page', async () => {
    await phone('country="us"');
    await type('2015550123');
    const heard = listen($('form'), 'input', 'change');
    await press('Control+z');
    expect([field().value, formBody(), heard]).to.eql(['(201) 555-012', 'n=(201) 555-012', ['input']]);
    await press('Control+Shift+Z');
    expect([field().value, formBody()]).to.eql(['(201) 555-0123', 'n=+12015550123']);
    await press(...Array(11).fill('Control+z'));
    expect([field().value, formBody()]).to.eql(['', 'n=']);
  });

  it('undoes a pasted number along with its country', async () => {
    await phone('country="us" value="+41794242436"');
    Object.assign($('form > input'), { value: '+12015550123' }).focus();
    await press('Control+a', 'Control+c', 'Shift+Tab', 'Control+a', 'Control+v');
    expect(formBody()).to.equal('n=+12015550123');
    await press('Control+z');
    expect([field().value, formBody(), $('#c').selectedCountry]).to.eql(['079 424 24 36', 'n=+41794242436', 'CH']);
  });

  it('undoes nothing while it is read-only, or from before a value from a script', async () => {
    await phone('country="us"');
    await type('2015550123');
    $('#c').readOnly = true;
    await settled();
    await press('Control+z');
    expect(formBody()).to.equal('n=+12015550123');
    Object.assign($('#c'), { readOnly: false, value: '+41794242436' });
    await settled();
    await press('Control+z');
    expect(formBody()).to.equal('n=+41794242436');
  });

  it('gives one number however it is written', async () => {
    await phone('country="ch"');
    const ways = [
      '079 424 24 36',
      '79.424.24.36',
      '(079) 424-24-36',
      '0041 79 424 24 36',
      '+41 (0)79 424 24 36',
      'tel:+41-79-424-24-36',
      '\u202a+41 79 424 24 36\u202c',
      '٠٧٩٤٢٤٢٤٣٦',
      '＋４１７９４２４２４３６',
      '०७९४२४२४३६',
    ];
    for (const text of ways) {
      await pasteText('#c >>> #control', text);
      expect(formBody(), text).to.equal('n=+41794242436');
    }
  });

  for (const text of ['+41 79 424 24 36', '0041794242436', '011 41 79 424 24 36']) {
    it(`goes to Switzerland for ${text}, pasted or typed, and shows its code once`, async () => {
      for (const enter of [() => pasteText('#c >>> #control', text), () => type(text).then(() => press('Tab'))]) {
        await phone('country="US"');
        await enter();
        expect([$('#c').value, $('#c').selectedCountry, button().textContent.trim(), field().value]).to.eql([
          '+41794242436',
          'CH',
          '+41',
          '079 424 24 36',
        ]);
      }
    });
  }

  it('keeps the country of a given number while it is edited', async () => {
    await phone('country="US" value="+41794242436"');
    await press('End', 'Backspace', '7');
    expect(formBody()).to.equal('n=+41794242437');
  });

  it('keeps the caret at an edit in the middle', async () => {
    await phone('country="US"');
    await type('201555123');
    expect(field().value).to.equal('(201) 555-123');
    field().setSelectionRange(9, 9);
    await type('0');
    expect([field().value, field().selectionStart]).to.eql(['(201) 555-0123', 11]);
    await press('Backspace', 'Backspace', 'Backspace', '9');
    expect(field().value).to.equal('(201) 559-123');
    await press('Home', 'Delete', 'Delete', '3', '1');
    expect(field().value.replace(/\D/g, '')).to.equal('3101559123');
  });

  it('keeps what is no number as it was typed, and says why', async () => {
    await phone('country="US"');
    for (const text of ['555', 'call me', '201 555 0123 ext. 4']) {
      await pasteText('#c >>> #control', text);
      await press('Tab');
      expect([$('#c').value, field().value, $('#c').validationMessage]).to.eql([
        text,
        text,
        'Enter a whole phone number.',
      ]);
    }
  });

  it('lists countries in order, with drawn flags, and moves the digits to the one that is chosen', async () => {
    await phone(`lang="de" value="+4930901820" countries='["CH","AT","DE","FR"]' country-order="fr"`);
    const heard = listen($('form'), 'input', 'change');
    await click(button());
    expect($$('#c >>> flux-select-option').map((each) => each.label)).to.eql([
      'Frankreich',
      'Deutschland',
      'Österreich',
      'Schweiz',
    ]);
    await until(() => $$('#c >>> flux-select-option flux-flag >>> svg').length === 4);
    await expectAccessible();
    await type('+43');
    await press('Enter');
    expect([formBody(), heard, field().matches(':focus')]).to.eql(['n=+4330901820', ['input', 'change'], true]);
  });

  for (const lock of ['readOnly', 'disabled']) {
    it(`closes its list of countries once it is ${lock}`, async () => {
      await phone('value="+12015550123"');
      await click(button());
      await until(() => button().ariaExpanded === 'true');
      $('#c')[lock] = true;
      await until(() => button().ariaExpanded === 'false');
      $('#c')[lock] = false;
      await settled();
      await click(button());
      await until(() => button().ariaExpanded === 'true');
    });
  }
});
