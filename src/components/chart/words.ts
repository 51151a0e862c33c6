/* Numbers and dates as text. */
import { memoize } from '../../dom/memoize.js';
import { warn } from '../../dom/warn.js';
import { isBlank, isDate, numberOf, readClock } from './cells.js';
import type { Rows } from './rows.js';

export type ChartFormat = Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;

export const day = 86_400_000;

/** Dates are formatted as `readClock` gives them. */
export const formatterOf = memoize(
  (locale: string, isTime: boolean, format: ChartFormat): ((value: number) => string) => {
    try {
      const options = { ...format, timeZone: 'UTC' };
      return (isTime ? new Intl.DateTimeFormat(locale, options) : new Intl.NumberFormat(locale, options)).format;
    } catch {
      warn('flux-chart', `has a format that Intl does not take: ${JSON.stringify(format)}.`);
      return formatterOf(locale, isTime, {});
    }
  },
);

/** A small number is not rounded to nothing. */
const plainNumber = (value: number): ChartFormat => (Math.abs(value) < 1 ? { maximumSignificantDigits: 3 } : {});

const plainDate = (time: number): ChartFormat => ({
  dateStyle: 'medium',
  timeStyle: time % 60_000 ? 'medium' : time % day ? 'short' : undefined,
});

/** A cell as text. Text that is a number stays as it is if it names the row, as a year or a code may. */
export function cellText(rows: Rows, at: number, field: string, locale: string, format?: ChartFormat): string {
  const cell = rows.cell(at, field);
  const isName = !!field && field === rows.field;
  if (isBlank(cell)) return '';
  if (isName ? rows.scale === 'time' || (format && isDate(cell)) : isDate(cell)) {
    const time = isName && rows.scale === 'time' ? rows.places[at]! : readClock(cell)[0];
    return formatterOf(locale, true, format ?? plainDate(time))(time);
  }
  const number = numberOf(cell);
  if (isNaN(number)) return typeof cell === 'string' || typeof cell === 'boolean' ? String(cell) : '';
  return isName && !format ? String(cell) : formatterOf(locale, false, format ?? plainNumber(number))(number);
}

export const rowName = (rows: Rows, at: number, locale: string, format?: ChartFormat): string =>
  rows.field ? cellText(rows, at, rows.field, locale, format) : String(at + 1);

/** A value between the page's own words. A minus goes before a currency's sign, as in `-$5`. */
export const affixed = (text: string, prefix = '', suffix = ''): string =>
  (/\p{Sc}$/u.test(prefix) ? (prefix + text).replace(/(\p{Lu}*\p{Sc})([-−])/u, '$2$1') : prefix + text) + suffix;
