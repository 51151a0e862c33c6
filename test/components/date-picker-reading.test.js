/* Dates as people type and paste them. The words come from `Intl`, so this runs in each engine. */
import fc from 'fast-check';
import { readDate } from '../../dist/patterns/dates/read-date.js';
import { readRange } from '../../dist/patterns/dates/read-range.js';
import { fromToday } from '../support/dates.js';
import { expect } from '../support/index.js';

const ninthOfMarch = {
  'en-US': [
    ...['3/9/2026', '03-09-26', '3.9.26', '3 9 2026', '030926', '03092026', '20260309', ' 3 / 9 / 2026 ', '2026/3/9'],
    ...['March 9, 2026', 'MAR 9 26', '9 march 2026', '9-Mar-26', 'Mar. 9th, 2026', 'the 9th of March 2026', '9Mar2026'],
    ...['2026-03-09', '2026-03-09T23:30:00-11:00', '2026-03-09 00:00:00', '3/9/2026 11:30 PM', '"3/9/2026"\t\r\n'],
    ...[
      'Mon, 9 Mar 2026 23:30:00 -0800 (PST)',
      'Monday, March 9, 2026 at 4:05 PM',
      'Mar 9 2026 at 5pm',
      'Mar 9 2026 at 10',
      'Mar-9-26',
      '3/9/2026 9.30am ET',
      '\u200e3/\u200e9/\u200e2026',
    ],
  ],
  'en-GB': ['9/3/26', '090326', '09032026', 'March 9 2026'],
  de: [
    '9.3.26',
    '09.03.2026',
    '9. März 2026',
    '9. marz 26',
    '09. Mrz 26',
    '9. Maerz 2026',
    'Montag, 9. März 2026 um 14:30 Uhr',
    '9 March 2026',
  ],
  fr: ['9/3/2026', '9 mars 2026', 'lundi 9 mars 2026 à 14h30'],
  es: ['9 de marzo de 2026', '9 mar 2026', 'lun, 9 mar 2026'],
  fi: ['9.3.2026 14.30', '9.3.2026 klo 14.30'],
  ko: ['2026년 3월 9일 14시 5분'],
  vi: ['ngày 9 tháng 3 năm 2026'],
  ja: ['2026年3月9日 14時30分', '2026/3/9', '2026年3月9日', '２０２６年３月９日（月）', '260309'],
  'ar-EG': ['٩/٣/٢٠٢٦', '٩ مارس ٢٠٢٦', '9/3/2026'],
  'fa-IR': ['۱۴۰۴/۱۲/۱۸', '2026-03-09'],
  'th-TH': ['9/3/2569', '9 มี.ค. 2569', '9/3/2026'],
};

const refused = [
  '3/9',
  '9',
  'March 2026',
  '3926',
  '13/9/2026',
  '2/29/2023',
  '4/31/26',
  '0/9/2026',
  '3/9/202',
  '3/9/202655',
];
const locales = 'en-US en-GB de fr es pt-BR it nl sv pl ru tr fi hu he hi ja ko zh ar-EG fa-IR th-TH'.split(' ');

describe('reading a date', () => {
  for (const [locale, texts] of Object.entries(ninthOfMarch)) {
    it(`gives one day for each way to write it in ${locale}`, () => {
      expect(texts.filter((text) => readDate(text, locale).value !== '2026-03-09')).to.eql([]);
    });
  }

  it('gives no day for what is ambiguous or impossible', () => {
    const texts = [...refused, 'ju 9 2026', 'March April 2026', '3/9/26 - 3/12/26', 'soon', '46090'];
    expect(texts.filter((text) => readDate(text, 'en-US').value)).to.eql([]);
  });

  it('takes two digits after a day and its comma for the year', () => {
    expect(readDate('March 9, 12', 'en-US').value).to.equal('2012-03-09');
  });

  it('takes no hour and no second day for the year', () => {
    const texts = {
      en: ['March 9-12', '9–12 March', 'March 9 at 10', 'Mar 9 10.30am'],
      de: ['9.-12. März', '9. März um 14'],
      sv: ['9 mars kl 14'],
      fi: ['9.3.2026 - 12.03.26'],
    };
    for (const [locale, each] of Object.entries(texts))
      expect(each.filter((text) => readDate(text, locale).value)).to.eql([]);
  });

  it('takes no year from a pair of days or a span of hours', () => {
    const texts = {
      en: ['9/10 March', 'March 9 & 12', '9, 10 March', 'March 9, 10-11am', '3/9 10 – 11:30'],
      de: ['9./10. März', '9. März 14-16:30 Uhr'],
      es: ['9 a 12 de marzo'],
      pt: ['9 e 10 de março'],
    };
    for (const [locale, each] of Object.entries(texts))
      expect(each.filter((text) => readDate(text, locale).value)).to.eql([]);
    for (const text of ['9 Mar 26 - 11am', '3/9/26 - 10:30', '2026 Mar 09 - 11:00', 'Mar 9/26'])
      expect(readDate(text, 'en').value, text).to.equal('2026-03-09');
  });

  it('reads a day that a locale writes with its time, also in capitals', () => {
    for (const locale of [...locales, ...'cs da el fr-CA id nb uk vi zh-TW'.split(' ')]) {
      for (const dateStyle of ['short', 'long']) {
        const { format } = new Intl.DateTimeFormat(locale, { dateStyle, timeStyle: 'medium', timeZone: 'UTC' });
        for (let month = 0; month < 12; month++) {
          const date = new Date(Date.UTC(2026, month, 9, month * 2, 30));
          for (const text of [format(date), format(date).toLocaleUpperCase(locale)])
            expect(readDate(text, locale).value, `${locale} ${text}`).to.equal(date.toISOString().slice(0, 10));
        }
      }
    }
  });

  it('knows the words for the days around today', () => {
    expect([readDate('Tomorrow', 'en').value, readDate('gestern', 'de').value]).to.eql([fromToday(1), fromToday(-1)]);
  });

  it('reads back any day in each style that a locale writes', () => {
    const styles = [
      { year: 'numeric', month: '2-digit', day: '2-digit' },
      { dateStyle: 'medium' },
      { dateStyle: 'full' },
    ];
    const anyDay = fc.integer({ min: -25_000, max: 40_000 }).map((days) => new Date(days * 86_400_000));
    const property = fc.property(
      anyDay,
      fc.constantFrom(...locales),
      fc.constantFrom(...styles),
      (date, locale, style) => {
        const text = date.toLocaleDateString(locale, { ...style, timeZone: 'UTC' });
        expect(readDate(text, locale).value, text).to.equal(date.toISOString().slice(0, 10));
      },
    );
    fc.assert(property, { seed: 14, numRuns: 1500, includeErrorInReport: true });
  });
});

describe('reading a whole range', () => {
  const range = ['2026-03-09', '2026-03-12'];
  const written = {
    'en-US': [
      ...['2026-03-09/2026-03-12', '2026-03-09 - 2026-03-12', '3/9/26-3/12/26', '3/9/2026\t3/12/2026', '030926 031226'],
      ...['March 9, 2026 through March 12, 2026', 'March 9-12, 2026', '3/9 - 3/12/2026', '3-9-26 - 3-12-26'],
    ],
    de: ['9.3.2026 bis 12.3.2026', '09.–12.03.2026'],
    fr: ['9 mars 2026 au 12 mars 2026'],
    ja: ['2026年3月9日～12日'],
  };
  for (const [locale, texts] of Object.entries(written)) {
    it(`reads it as it is written in ${locale}`, () => {
      for (const text of texts) expect(readRange(text, locale), text).to.eql(range);
    });
  }

  it('reads what a picker shows', () => {
    for (const locale of ['en-US', 'en-GB', 'de', 'fr', 'ja']) {
      const format = new Intl.DateTimeFormat(locale, {
        timeZone: 'UTC',
        year: 'numeric',
        month: 'short',
        day: 'numeric',
      });
      for (const end of ['2026-03-12', '2026-04-02', '2027-01-05']) {
        const text = format.formatRange(new Date(range[0]), new Date(end));
        expect(readRange(text, locale), text).to.eql([range[0], end]);
      }
    }
  });

  it('does not guess', () => {
    const texts = ['3/9 - 3/12', '3/9/2026 - 3/30', 'Dec 28 – Jan 3, 2027', '2026-03-09-12', '2/27/2026 - 2/30/2026'];
    for (const text of [...texts, '3/9/26 3/10/26 3/11/26', '3/9/2026 -', '3/9/2026 - 12', 'Feb 30, 2026'])
      expect(readRange(text, 'en-US'), text).to.equal(undefined);
  });
});
