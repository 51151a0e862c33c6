import { track } from 'flux-elements';
import * as stories from '../../stories/date-picker.stories.js';
import { day, days, focusedDay, fromToday, headings, isOpen, open, plain, retype, shown } from '../support/dates.js';
import {
  $,
  $$,
  accessible,
  checkStories,
  click,
  expect,
  expectAccessible,
  fixture,
  focused,
  formBody,
  listen,
  press,
  settled,
  type,
  until,
  warnings,
} from '../support/index.js';
import { pasteText } from '../support/gestures.js';

const picker = (attributes, content = '') =>
  fixture(`<form><flux-date-picker id="c" name="n" label="Day" ${attributes}>${content}</flux-date-picker>
    <flux-button id="go" type="submit">Go</flux-button></form>`);
const text = () => $('#c >>> input').value;
const error = () => plain($('#c >>> #error')?.textContent ?? '');
const preset = (name) => $$('#c >>> .preset').find((each) => each.textContent === name);

/** Types a date, and leaves the box once it has been read. */
async function enter(typed, selector = '#c >>> input') {
  await retype(typed, selector);
  $(selector).blur();
  await until(() => $('#c').value);
  await settled();
}

describe('date picker', () => {
  it('fills both boxes from a whole range that is typed or pasted in one', async () => {
    await picker('mode="range" type="input"');
    const heard = listen($('form'), 'change');
    const texts = () => $$('#c >>> .box input').map((input) => input.value);
    await enter('3/9/26 to 3/12/26');
    expect([$('#c').value, texts()]).to.eql([{ start: '2026-03-09', end: '2026-03-12' }, ['03/09/2026', '03/12/2026']]);
    await pasteText('#c >>> .box input:last-of-type', 'Apr 2 – 6, 2026');
    expect(texts()).to.eql(['04/02/2026', '04/06/2026']);
    $('#c >>> .box input:last-of-type').blur();
    expect([$('#c').value, heard]).to.eql([{ start: '2026-04-02', end: '2026-04-06' }, ['change', 'change']]);
  });

  checkStories(stories);

  it('opens on its day by a key, keeps Tab inside, and returns the focus with the choice', async () => {
    await picker('value="2026-03-09"');
    const heard = listen($('#c'), 'open', 'input', 'change', 'close');
    expect(shown()).to.equal('Mar 9, 2026');
    $('#c').focus();
    await press('ArrowDown');
    await until(() => focusedDay() === '2026-03-09');
    expect(await accessible('#c >>> #panel')).to.include({ role: 'dialog', name: 'Day' });
    await press('Tab');
    expect($('#c').shadowRoot.activeElement.ariaLabel).to.equal('Previous month');
    await press('Shift+Tab', 'ArrowDown', 'Enter');
    expect([shown(), isOpen(), $('#c').shadowRoot.activeElement.id]).to.eql(['Mar 16, 2026', false, 'control']);
    expect(heard).to.eql(['open', 'input', 'change', 'close']);
    expect($('#c >>> #panel')).to.equal(null);
  });

  it('passes axe while open', async () => {
    await picker('mode="range" value="2026-03-02/2026-03-06" with-presets with-inputs with-confirmation week-numbers');
    await open();
    await expectAccessible();
  });

  it('holds a choice until it is confirmed, and discards it in each other way', async () => {
    await picker('value="2026-03-09" with-confirmation');
    for (const leave of [() => click('#c >>> [part=cancel]'), () => press('Escape'), () => click([780, 580])]) {
      await open();
      expect(days('.selected')).to.eql(['2026-03-09']);
      await click(day('2026-03-12'));
      await leave();
      expect([isOpen(), formBody()]).to.eql([false, 'n=2026-03-09']);
    }
    await open();
    await click(day('2026-03-12'));
    await click('#c >>> [part=confirm]');
    expect([isOpen(), formBody()]).to.eql([false, 'n=2026-03-12']);
  });

  it('returns its trigger, grid and form to the markup on a reset', async () => {
    await picker('mode="range" value="2026-03-02/2026-03-04"');
    const before = shown();
    await open();
    await click(day('2026-03-10'));
    await click(day('2026-03-11'));
    expect(shown()).to.equal('Mar 10 – 11, 2026');
    $('form').reset();
    await open();
    expect([shown(), days('.in-range').length, formBody()]).to.eql([
      before,
      3,
      'n[start]=2026-03-02&n[end]=2026-03-04',
    ]);
  });

  it('opens on no month that is wholly past its max', async () => {
    await picker('mode="range" months="2" max="2026-03-09"');
    await open();
    expect([headings().at(-1), focusedDay()]).to.eql(['March 2026', '2026-03-09']);
  });

  it('clears by its button and by Delete', async () => {
    for (const clear of [() => click('#c >>> [part=clear]'), () => press('Delete')]) {
      await picker('value="2026-03-09" clearable placeholder="Never"');
      const heard = listen($('#c'), 'input', 'change', 'clear', 'open');
      $('#c').focus();
      await clear();
      expect([shown(), formBody(), heard]).to.eql(['Never', 'n=', ['input', 'change', 'clear']]);
    }
  });

  it('has the native flags for its limits, in the tick in which a value is set', async () => {
    await picker('min="2026-03-05" max="2026-03-20" unavailable="2026-03-10"');
    const faults = ['2026-03-04', '2026-03-21', '2026-03-10', '2026-03-05'].map((value) => {
      const { validity, validationMessage } = Object.assign($('#c'), { value });
      return `${Object.keys(ValidityState.prototype).filter((flag) => validity[flag])} ${plain(validationMessage)}`;
    });
    expect(faults).to.eql([
      'rangeUnderflow Choose Mar 5, 2026 or later.',
      'rangeOverflow Choose Mar 20, 2026 or earlier.',
      'customError Mar 10, 2026 is not available.',
      'valid ',
    ]);
  });

  it('is locked while its form is being sent, and still posts', async () => {
    await picker('value="2026-03-09"');
    let reply;
    const sent = track($('form'), new Promise((resolve) => (reply = resolve)));
    expect([$('#c').matches(':disabled'), formBody()]).to.eql([true, 'n=2026-03-09']);
    reply();
    await sent;
    await until(() => $('#c').matches(':enabled'));
  });

  it('opens from any button in its trigger slot, which submits nothing', async () => {
    await picker('open-to="2026-03-01"', '<button id="own" slot="trigger">Pick</button>');
    const heard = listen($('form'), 'submit');
    await open('#own');
    expect($('#own').ariaExpanded).to.equal('true');
    await click(day('2026-03-12'));
    expect([formBody(), focused(), heard]).to.eql(['n=2026-03-12', 'own', []]);
  });

  describe('typing', () => {
    for (const [locale, typed, value] of [
      ['de-DE', '8.1.2020', '2020-01-08'],
      ['en-AU', '8/1/2020', '2020-01-08'],
      ['en-US', '8/1/2020', '2020-08-01'],
    ]) {
      it(`reads ${typed} in the order of ${locale}, and nothing swaps later`, async () => {
        await picker(`type="input" locale="${locale}"`);
        await enter(typed);
        const first = text();
        $('#c').focus();
        $('#go').focus();
        await settled();
        expect([formBody(), text()]).to.eql([`n=${value}`, first]);
      });
    }

    it('shows a year of two digits in full, waits for one of four, and refuses one of six', async () => {
      await picker('type="input"');
      await enter('1/8/14');
      expect([text(), $('#c').value]).to.eql(['01/08/2014', '2014-01-08']);
      const heard = listen($('#c'), 'change');
      await retype('1/8/20');
      await type('25');
      expect([text(), heard]).to.eql(['1/8/2025', []]);
      await press('Tab');
      expect([$('#c').value, heard]).to.eql(['2025-01-08', ['change']]);
      await retype('1/8/202555');
      await press('Tab');
      expect([text(), $('#c').value, $('#c').validity.badInput]).to.eql(['1/8/202555', '', true]);
    });

    it('keeps a day that does not exist, says why with an example, and sends no other', async () => {
      await picker('type="input" value="2023-02-10"');
      const heard = listen($('form'), 'submit');
      for (const typed of ['2/29/2023', '31 April 2023']) {
        await retype(typed);
        await press('Enter');
        await until(() => /^There is no such date\. Enter one like 03\/25\/\d{4}\.$/.test(error()));
        // A binding writes back what it was told.
        $('#c').value = '';
        await settled();
        expect([text(), formBody(), heard]).to.eql([typed, 'n=', []]);
      }
      await retype('2/28/2023');
      await press('Enter');
      expect([error(), formBody(), heard]).to.eql(['', 'n=2023-02-28', ['submit']]);
    });

    it('opens beside the caret on a click, and follows the text', async () => {
      await picker('type="input"');
      await open('#c >>> input');
      await type('5 may 2031');
      await until(() => headings()[0] === 'May 2031');
      await press('ArrowDown');
      expect(focusedDay()).to.equal('2031-05-05');
    });

    it('takes the ends of a range from two inputs, and refuses them half given or reversed', async () => {
      const input = (id) => `<flux-date-picker-input id="${id}" variant="custom"></flux-date-picker-input>`;
      await picker('mode="range"', `<div slot="trigger">${input('from')}${input('to')}</div>`);
      expect(await accessible('#to')).to.include({ role: 'combobox', name: 'End date' });
      await enter('3/9/26', '#from >>> input');
      expect($('#c').validationMessage).to.equal('Enter both a start and an end.');
      await enter('3/2/26', '#to >>> input');
      expect($('#c').validationMessage).to.equal('The end must follow the start.');
      await enter('3/12/26', '#to >>> input');
      expect([$('form').checkValidity(), formBody()]).to.eql([true, 'n[start]=2026-03-09&n[end]=2026-03-12']);
    });

    it('fills a native input from the calendar', async () => {
      await picker('value="2026-03-09"', '<flux-date-picker-input slot="trigger"></flux-date-picker-input>');
      await open('flux-date-picker-input >>> .icon');
      await click(day('2026-03-12'));
      expect($('flux-date-picker-input >>> input')).to.include({ type: 'date', value: '2026-03-12' });
    });
  });

  describe('presets', () => {
    const today = fromToday();

    it('ends thisYear at a max of today', async () => {
      await picker('mode="range" presets="thisYear nextYear" max="today"');
      await open();
      expect(preset('Next year').ariaDisabled).to.equal('true');
      await click(preset('This year'));
      expect($('#c').value).to.eql({ start: `${today.slice(0, 4)}-01-01`, end: today, preset: 'thisYear' });
      expect(shown()).to.equal('This year');
    });

    it('changes start, end and preset together, once each, and clears to null', async () => {
      await picker('mode="range" presets="allTime last7Days yesterday custom" min="2020-01-01" clearable');
      $('#c').value = { start: null, end: null, preset: 'allTime' };
      expect(formBody()).to.equal(`n[start]=2020-01-01&n[end]=${today}`);
      const values = [];
      $('#c').addEventListener('input', () => values.push($('#c').value));
      for (const name of ['Last 7 days', 'Yesterday']) {
        await open();
        await click(preset(name));
      }
      await click('#c >>> [part=clear]');
      expect(values).to.eql([
        { start: fromToday(-6), end: today, preset: 'last7Days' },
        { start: fromToday(-1), end: fromToday(-1), preset: 'yesterday' },
        null,
      ]);
      $('#c').value = '2021-01-04/2021-01-09';
      expect($('#c').value.preset).to.equal('custom');
    });

    it('warns of a preset that does not exist, and offers the rest', async () => {
      await picker('mode="range" presets="today someday"');
      await open();
      expect($$('#c >>> .preset').map((each) => each.textContent)).to.eql(['Today']);
      expect(warnings()).to.have.length(1);
    });
  });
});
