import * as stories from '../../stories/calendar.stories.js';
import { day, days, focusedDay, fromToday, headings, plain, retype, status } from '../support/dates.js';
import { box } from '../support/geometry.js';
import {
  $,
  $$,
  checkStories,
  click,
  expect,
  fixture,
  formBody,
  hover,
  listen,
  press,
  settled,
  until,
  warnings,
} from '../support/index.js';
import { morphs } from '../support/morphs.js';

const markup = (attributes) =>
  `<form><flux-calendar id="c" name="n" label="Day" ${attributes}></flux-calendar><input id="after" aria-label="After"></form>`;

async function calendar(attributes) {
  await fixture(markup(attributes));
  await until(() => $('#c >>> table'));
}

describe('calendar', () => {
  it('forgets a range that has been begun when its form is reset', async () => {
    await calendar('mode="range" value="2026-03-02/2026-03-04"');
    await click(day('2026-03-10'));
    $('form').reset();
    await settled();
    $('#after').focus();
    expect($('#c').value).to.eql({ start: '2026-03-02', end: '2026-03-04' });
  });

  it('leaves more room between months of large days', async () => {
    await calendar('size="2xl" months="2"');
    $('form').style.width = '1000px';
    const [first, second] = $$('#c >>> .month').map((month) => month.getBoundingClientRect());
    expect(second.left - first.right).to.equal(40);
  });

  it('keeps large days square where there is too little room for them', async () => {
    await calendar('size="2xl" value="2026-03-09"');
    $('form').style.width = '294px';
    const { width, height } = box(day('2026-03-09'));
    expect([width, height].map(Math.round)).to.eql([42, 42]);
  });

  it('has the same box before its engine has come', async () => {
    await fixture('<form></form>');
    $('form').innerHTML = '<flux-calendar id="c" value="2026-03-09" size="sm" week-numbers></flux-calendar>';
    $('#c').performUpdate();
    const { width, height } = box('#c');
    await until(() => $('#c >>> table'));
    expect([box('#c').width, box('#c').height]).to.eql([width, height]);
  });

  checkStories(stories);

  it('moves by day, week, month and year with the keys, and picks with Enter or Space', async () => {
    await calendar('value="2026-03-11"');
    $('#c').focus();
    const path = [];
    for (const key of 'ArrowRight ArrowDown ArrowLeft ArrowUp Home End PageDown Shift+PageUp'.split(' ')) {
      await press(key);
      path.push(focusedDay().slice(2));
    }
    expect(path.join(' ')).to.equal('26-03-12 26-03-19 26-03-18 26-03-11 26-03-08 26-03-14 26-04-14 25-04-14');
    expect([status(), $('#c').value, days('[tabindex="0"]')]).to.eql(['April 2025', '2026-03-11', ['2025-04-14']]);
    await press('Enter');
    expect(formBody()).to.equal('n=2025-04-14');
    await press('ArrowRight', ' ');
    expect([formBody(), days('[aria-selected=true]')]).to.eql(['n=2025-04-15', ['2025-04-15']]);
  });

  it('reaches the last of February from the 31st, by a button or a key', async () => {
    for (const [from, button, key] of [
      ['2026-01-31', 'next', 'PageDown'],
      ['2026-03-31', 'previous', 'PageUp'],
    ]) {
      await calendar(`value="${from}"`);
      await click(`#c >>> .${button}`);
      expect([headings(), days('[tabindex="0"]')]).to.eql([['February 2026'], ['2026-02-28']]);
      await calendar(`value="${from}"`);
      $('#c').focus();
      await press(key);
      expect([headings(), focusedDay()]).to.eql([['February 2026'], '2026-02-28']);
    }
  });

  for (const [locale, year, numeral] of [
    ['th-TH', '2564', '20'],
    ['fa-IR', '۱۳۹۹', '۱'],
  ]) {
    it(`shows ${locale} in its own calendar, and gives a Gregorian value`, async () => {
      await calendar(`locale="${locale}" open-to="2021-01-20"`);
      const cell = $(day('2021-01-20'));
      const wednesday = new Intl.DateTimeFormat(locale, { weekday: 'long', timeZone: 'UTC' }).format(
        new Date('2021-01-20'),
      );
      expect($$('#c >>> th .status')[cell.cellIndex].textContent).to.equal(wednesday);
      expect(headings()[0]).to.include(year);
      expect(cell.textContent).to.equal(numeral);
      await click(cell);
      expect(formBody()).to.equal('n=2021-01-20');
    });
  }

  it('numbers the weeks as ISO 8601 does, and starts them as the locale or start-day says', async () => {
    await calendar('locale="de-DE" week-numbers open-to="2022-01-01"');
    const weekOf = (iso) => $(day(iso)).parentElement.firstElementChild.textContent;
    expect(['2022-01-01', '2022-01-02', '2022-01-03'].map(weekOf)).to.eql(['52', '52', '1']);
    $('#c').startDay = 6;
    await settled();
    expect(days('')[0]).to.equal('2022-01-01');
  });

  it('follows the way that a key points in right-to-left, with next on the left', async () => {
    await calendar('dir="rtl" value="2026-03-11"');
    $('#c').focus();
    await press('ArrowLeft');
    expect(focusedDay()).to.equal('2026-03-12');
    expect(box(day('2026-03-12')).x).to.be.below(box(day('2026-03-11')).x);
    expect(box('#c >>> .next').x).to.be.below(box('#c >>> .previous').x);
  });

  for (const [by, morph] of Object.entries(morphs)) {
    it(`takes new limits from ${by} at once, and keeps its month and the focus`, async () => {
      await calendar('value="2026-03-11"');
      $('#c').focus();
      await press('PageDown');
      morph($('form'), markup('value="2026-03-11" min="2026-04-03" max="2026-04-28" unavailable="2026-04-15"'));
      await settled();
      expect([headings(), focusedDay()]).to.eql([['April 2026'], '2026-04-11']);
      expect(days('[aria-disabled]:not(.outside)').map((each) => +each.slice(8))).to.eql([1, 2, 15, 29, 30]);
      expect($('#c').validity.rangeUnderflow).to.be.true;
    });
  }

  it('ends a range neither past an unavailable day nor past max-range, and announces its ends', async () => {
    await calendar('mode="range" open-to="2026-03-01" unavailable="2026-03-07" max-range="5"');
    const heard = listen($('#c'), 'input', 'change');
    await click(day('2026-03-09'));
    expect(status()).to.equal('From Monday, March 9, 2026. Now choose the other end.');
    await click(day('2026-03-06'));
    await click(day('2026-03-14'));
    await hover(day('2026-03-11'));
    expect([heard, $('#c').value, days('.in-range').length]).to.eql([[], null, 3]);
    await click(day('2026-03-13'));
    expect([heard, formBody()]).to.eql([['input', 'change'], 'n[start]=2026-03-09&n[end]=2026-03-13']);
    expect(status()).to.equal('From Monday, March 9, 2026 to Friday, March 13, 2026');
  });

  it('takes a range backwards, keeps to min-range, and drops a begun one on Escape', async () => {
    await calendar('mode="range" open-to="2026-03-01" min-range="3"');
    for (const each of ['12', '11', '10']) await click(day(`2026-03-${each}`));
    expect($('#c').value).to.eql({ start: '2026-03-10', end: '2026-03-12' });
    await click(day('2026-03-20'));
    await press('Escape');
    expect(days('[aria-selected=true]')).to.eql(['2026-03-10', '2026-03-11', '2026-03-12']);
  });

  it('posts what it shows when the user leaves a range that is only begun', async () => {
    await calendar('mode="range" value="2026-03-02/2026-03-06"');
    await click(day('2026-03-20'));
    await click('#after');
    expect([formBody(), days('.selected')]).to.eql(['n[start]=2026-03-20&n[end]=2026-03-20', ['2026-03-20']]);
  });

  it('turns several days on and off, and posts an entry for each', async () => {
    await calendar('multiple value="2026-03-05,2026-03-19"');
    await click(day('2026-03-02'));
    await click(day('2026-03-19'));
    expect([$('#c').value, formBody()]).to.eql([['2026-03-02', '2026-03-05'], 'n=2026-03-02&n=2026-03-05']);
  });

  it('lists just the years between its limits, and turns by a list with no change of value', async () => {
    const year = +fromToday().slice(0, 4);
    await calendar(`selectable-header min="today" max="${year + 100}-06-01"`);
    const heard = listen($('form'), 'input', 'change');
    const years = $$('#c >>> select')[1];
    expect([...years.options].map(({ value }) => +value)).to.eql(Array.from({ length: 101 }, (_, at) => year + at));
    years.focus();
    await press('ArrowDown');
    await until(() => days('[tabindex="0"]')[0].startsWith(year + 1));
    expect(heard).to.eql([]);
  });

  it('goes to this month with the today button, and then picks today', async () => {
    await calendar('with-today value="2020-01-15"');
    await click('#c >>> button.today');
    expect([days('[aria-current=date]'), $('#c').value]).to.eql([[fromToday()], '2020-01-15']);
    await click('#c >>> button.today');
    expect($('#c').value).to.equal(fromToday());
  });

  it('opens at its value, else at open-to, and follows a value from a script', async () => {
    await calendar('value="2026-03-09" open-to="2030-05-01" months="2" fixed-weeks');
    expect([headings(), $$('#c >>> tbody tr').length]).to.eql([['March 2026', 'April 2026'], 12]);
    $('#c').value = '2027-08-01T23:30:00-11:00';
    await settled();
    expect([headings()[0], formBody()]).to.eql(['August 2027', 'n=2027-08-01']);
    await calendar('value="2026-03-09" open-to="2030-05-01" force-open-to');
    expect(headings()).to.eql(['May 2030']);
  });

  it('only shows its value when static', async () => {
    await calendar('static navigation="false" value="2026-03-09"');
    await click(day('2026-03-12'));
    expect([$('#c').value, $$('#c >>> :is(button,[tabindex])')]).to.eql(['2026-03-09', []]);
  });

  it('marks days from JSON or a function, as text, and tells which days are on show', async () => {
    await calendar(
      `value="2026-03-09" marks='{"2026-03-10": "<b>$9</b>", "2026-03-11": {"label": "Holiday", "part": "red"}}'`,
    );
    expect($(`${day('2026-03-10')} .mark`).textContent).to.equal('<b>$9</b>');
    expect(plain($(day('2026-03-11')).ariaLabel)).to.equal('Wednesday, March 11, 2026, Holiday');
    expect($(`${day('2026-03-11')} .day`).part.contains('red')).to.be.true;
    $('#c').addEventListener('monthchange', ({ detail }) => ($('#c').marks = (iso) => iso === detail.end));
    await click('#c >>> .next');
    expect(days(':has(.dot)')).to.eql(['2026-04-30']);
  });

  it('shows a day that is typed in its inputs', async () => {
    await calendar('with-inputs="custom" value="2026-03-09"');
    await retype('4 july 27');
    await until(() => headings()[0] === 'July 2027');
    await press('Tab');
    expect([$('#c >>> input').value, formBody()]).to.eql(['07/04/2027', 'n=2027-07-04']);
  });

  it('warns of a value or a limit that is no date, and goes on', async () => {
    await calendar('value="2026-02-30" min="soon"');
    expect(formBody()).to.equal('n=');
    expect(warnings().join()).to.include('"2026-02-30"').and.include('min="soon"');
  });
});
