import { readTime } from '../../dist/patterns/dates/read-time.js';
import * as stories from '../../stories/time-picker.stories.js';
import { isOpen, open, plain, retype, shown, timeRow, times } from '../support/dates.js';
import { box } from '../support/geometry.js';
import {
  $,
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
} from '../support/index.js';

const picker = (attributes) =>
  fixture(
    `<form><flux-time-picker id="c" name="n" label="At" ${attributes}></flux-time-picker><flux-button type="submit">Go</flux-button></form>`,
  );

describe('time picker', () => {
  checkStories(stories);

  it('lists the times between its limits, and offers none that is unavailable', async () => {
    await picker('min="09:00" max="12:00" unavailable="09:30,10:30-11:29" time-format="24-hour" value="10:10"');
    await open();
    expect(times()).to.eql(['09:00', '09:30', '10:00', '10:10', '10:30', '11:00', '11:30', '12:00']);
    expect(times('[aria-disabled]')).to.eql(['09:30', '10:30', '11:00']);
    await expectAccessible();
    await click(timeRow('11:00'));
    expect([isOpen(), formBody()]).to.eql([true, 'n=10:10']);
    await press('Home', 'ArrowDown', 'Enter');
    expect([isOpen(), formBody(), shown()]).to.eql([false, 'n=10:00', '10:00']);
  });

  it('opens with its value in view, and finds a row by its first digits', async () => {
    await picker('value="18:30"');
    await open();
    const [list, row] = [box('#c >>> #list'), box(timeRow('18:30'))];
    expect(row.top).to.be.within(list.top, list.bottom - row.height);
    await type('9:3');
    await press('Enter');
    expect(shown()).to.equal('9:30 PM');
  });

  it('stays open for several times, and posts an entry for each', async () => {
    await picker('multiple value="09:00,11:30"');
    await open();
    await click(timeRow('10:00'));
    await click(timeRow('09:00'));
    expect([isOpen(), $('#c').value, formBody()]).to.eql([true, ['10:00', '11:30'], 'n=10:00&n=11:30']);
  });

  it('keeps a typed time that lies between those of the list', async () => {
    await picker('type="input" interval="15"');
    for (const [typed, value] of Object.entries({ '12:20 PM': '12:20', '12:20 AM': '00:20' })) {
      await retype(typed);
      await press('Enter');
      await until(() => formBody() === `n=${value}` && plain($('#c >>> input').value) === typed);
    }
  });

  it('keeps what it cannot read, says why, and sends no earlier time', async () => {
    await picker('dropdown="false" value="09:00"');
    const heard = listen($('form'), 'submit');
    await click('#c >>> input');
    await retype('25:00');
    await press('Enter');
    await until(() => plain($('#c >>> #error').textContent) === 'Enter a time like 2:30 PM.');
    expect([$('#c >>> input').value, formBody(), heard, isOpen()]).to.eql(['25:00', 'n=', [], false]);
  });

  it('has a full list of the 24-hour clock in a modal that was moved while closed', async () => {
    const page = await fixture(`<p><flux-modal aria-label="Edit">
      <flux-time-picker id="c" label="At" time-format="24-hour" value="13:00"></flux-time-picker></flux-modal></p>`);
    page.append($('flux-modal'));
    $('flux-modal').show();
    await open();
    expect([times().length, times().at(-1), shown()]).to.eql([48, '23:30', '13:00']);
  });

  it('reads a time as people write it', () => {
    const cases = {
      '09:00': ['9', '09', '9a', '9 AM', '9h', '0900', ' 9:00:00 '],
      '09:30': ['930', '9.30', '9,30', '9 30', '9:30 a.m.', '٩:٣٠', '９：３０'],
      '21:30': [
        '9:30p',
        '930pm',
        '21h30',
        '2130',
        '9:30\u202fPM',
        '21.30 Uhr',
        '3/9/2026 9:30 PM',
        '2026-03-09T21:30:00Z',
        '21:30:00-05:00',
      ],
      '00:00': ['12am', '0', 'midnight'],
      '12:00': ['12', '12p', 'noon'],
      '': ['24:00', '9:60', '9:3', '13am', '99', 'late', '9:30 - 10:30', '9:00-17:00', '9:30-10'],
    };
    for (const [value, texts] of Object.entries(cases))
      expect(
        texts.filter((text) => readTime(text, 'en-US').value !== value),
        value,
      ).to.eql([]);
  });

  it('reads the parts of the day, and no hour that is outside its part', () => {
    const cases = [
      ['zh-TW', '晚上11:30', '23:30'],
      ['zh', '凌晨12:30', '00:30'],
      ['zh', '晚上12点', ''],
      ['en', '7 in the evening', '19:00'],
      ['ja', '9時5分', '09:05'],
      ['ko', '오후 9시 5분', '21:05'],
      ['fi', 'klo 9.30', '09:30'],
    ];
    expect(cases.map(([locale, text]) => [locale, text, readTime(text, locale).value])).to.eql(cases);
  });

  it('reads back each time that a locale writes, on either clock', () => {
    for (const locale of 'en-US en-GB de fr fr-CA es pt it nl fi da ja ko zh ar-EG fa hi th'.split(' ')) {
      for (const hourCycle of ['h12', 'h23']) {
        const { format } = new Intl.DateTimeFormat(locale, {
          hour: 'numeric',
          minute: '2-digit',
          hourCycle,
          timeZone: 'UTC',
        });
        for (let at = 0; at < 86_400_000; at += 47 * 60_000)
          expect(readTime(format(at), locale).value, `${locale} ${format(at)}`).to.equal(
            new Date(at).toISOString().slice(11, 16),
          );
      }
    }
  });
});
