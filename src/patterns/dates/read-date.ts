/* Reads a day as people type or paste it. It never guesses: what could mean two days, or none, gives no value. */
import { CalendarDate, type Calendar } from '@internationalized/date';
import { memoize } from '../../dom/memoize.js';
import { dateIn, gregorian, isoOf, systemOf } from './calendar-system.js';
import { dayStyles, formatter, nearbyName } from './format.js';
import { dayLength, inUtc, localDay } from './iso.js';
import type { Reading } from './selection.js';
import { anyOf, plainText, wordsOf } from './typed-text.js';

type Part = 'year' | 'month' | 'day';
type Digits = Record<Part, string>;

const isoOrder: Part[] = ['year', 'month', 'day'];
const unreadable: Reading = { value: '' };

/** Words around the numbers that `Intl` does not give: ordinals, and what leads to a time. */
const commonFillers = 'st nd rd th er o e t the of on at le el den am um om a as alle las la ngay nam'.split(' ');

/** What follows the hour: `:30:05`, `h30`, `.30 pm`, `時30分`, or only `pm`. */
const afterHour =
  /:\d\d(?::\d\d(?:\.\d+)?)?| ?h ?\d\d(?: min(?: \d\d s)?)?|\.\d\d(?= ?[ap] ?m\b| uhr)|[時时点點시](?: ?\d\d?[分분])?|(?<!\d{3})(?= ?[ap] ?m\b)/;
const zone = /(?: ?(?:z|utc|gmt|[a-z]{1,3}[sde]t|[ecmp]t)(?![a-z]))?(?: ?[+-]\d\d?(?::?\d\d)?)?(?: \(.*\))?/;
const bareHour = /\b(?:at|um|om|a|as|alle|las) \d\d?$/;

/** The time and the zone that follow a day in a mail or a spreadsheet. */
const timeOfDay = RegExp(
  `(?:上午|下午|午前|午後)?\\d\\d?(?:${afterHour.source})(?: ?[ap] ?m\\b| uhr)?${zone.source}|${bareHour.source}`,
);

/** Where the locale writes `14.30`, that is a time only after a day. */
const dottedTime = /(?<=\d\D+\d+,? (?:\p{L}+ )?)\d\d?\.\d\d(?:\.\d\d)?$/u;

/** `March 9-12` is some days of a month, where `Mar-9-12` is one day. */
const isSpan = (text: string): boolean => /\d\.? ?[\p{Pd}&+~] ?\d/u.test(text) && !/\p{L}-\d|\d-\p{L}/u.test(text);

/** What is left of `March 9, 10-11am` without its time ends in an hour, and has no year. */
const endsInHour = (text: string): boolean => !/\d{3}/.test(text) && / ([01]\d|2[0-3]) ?[\p{Pd}~]\D*$/u.test(text);

const writtenStyles: Intl.DateTimeFormatOptions[] = [
  ...Object.values(dayStyles),
  { dateStyle: 'full' },
  { month: 'long' },
  { month: 'short' },
];

const orderOf = (format: Intl.DateTimeFormat): Part[] =>
  format.formatToParts(0).flatMap(({ type }) => isoOrder.filter((part) => part === type));

/** A locale's names of months and weekdays, and its other words. English ones are known everywhere. */
const vocabularyOf = memoize((locale: string) => {
  const system = systemOf(locale);
  const months = new Map<string, number>();
  const weekdays = new Set<string>();
  const fillers = new Set(commonFillers);
  const timeWords = new Set<string>();
  let hasOwnNames = false;
  for (const language of system.identifier === 'persian' ? [locale] : ['en', locale]) {
    const partsAt = (at: number, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormatPart[] =>
      formatter(language, options).formatToParts(at);
    for (let month = 1; month <= 12; month++) {
      const at = inUtc(isoOf(dateIn(system, '2026-06-15').set({ month })));
      for (const { type, value } of writtenStyles.flatMap((options) => partsAt(at, options))) {
        const text = plainText(value);
        if (type === 'month' && !/\d/.test(text)) {
          months.set(text, month);
          hasOwnNames ||= language === locale;
        } else if (type !== 'weekday') wordsOf(text).forEach((word) => fillers.add(word));
      }
    }
    for (let hour = 0; hour < 24; hour++) {
      for (const { type, value } of partsAt(hour * 3_600_000, { dateStyle: 'long', timeStyle: 'short' }))
        if (type === 'literal' || type === 'dayPeriod')
          wordsOf(plainText(value)).forEach((word) => timeWords.add(word));
    }
    for (let day = 0; day < 7; day++) {
      for (const weekday of ['long', 'short'] as const)
        weekdays.add(plainText(formatter(language, { weekday }).format(day * dayLength)));
    }
  }
  // A German spreadsheet, and a keyboard with no umlauts, write March so.
  if (/^de\b/.test(locale)) months.set('mrz', 3).set('maerz', 3);
  const known = anyOf([...months.keys(), ...weekdays, ...fillers, ...timeWords]);
  return {
    months,
    weekdays,
    fillers,
    timeWords,
    hasDottedTime: /\p{N}\.\p{N}/u.test(formatter(locale, { timeStyle: 'short' }).format(0)),
    // A script without spaces may run one known word into the next.
    tokens: RegExp(
      `\\d+|(?:${known})(?![\\p{M}\\p{sc=Latn}\\p{sc=Cyrl}\\p{sc=Grek}\\p{sc=Arab}])|[\\p{L}\\p{M}]+`,
      'gu',
    ),
    order: orderOf(formatter(locale, dayStyles.typed)),
    yearLeadsName: hasOwnNames && orderOf(formatter(locale, dayStyles.spoken))[0] === 'year',
  };
});

/** The month that a word names, or that alone starts with it. */
function monthOf(word: string, months: Map<string, number>): number | undefined {
  const starting = new Set([...months].flatMap(([name, month]) => (word[2] && name.startsWith(word) ? month : [])));
  return months.get(word) ?? (starting.size === 1 ? [...starting][0] : undefined);
}

const inOrder = (order: Part[], numbers: string[]): Digits =>
  Object.fromEntries(order.map((part, at) => [part, numbers[at]])) as Digits;

/** Six or eight digits with nothing between them. Of eight, only one order can have a year of our time. */
function splitDigits(digits: string, order: Part[]): Digits | undefined {
  const split = (parts: Part[]): Digits => {
    const pattern = parts.map((part) => (part === 'year' ? `(.{${digits.length - 4}})` : '(..)')).join('');
    return inOrder(parts, RegExp(pattern).exec(digits)!.slice(1));
  };
  if (digits.length === 6) return split(order);
  if (digits.length !== 8) return undefined;
  return /^(19|20)\d\d(0\d|1[0-2])/.test(digits) && order[0] !== 'year' && +split(order).year < 1300
    ? split(isoOrder)
    : split(order);
}

/** Two digits stand for a year from 79 years ago to 20 years on. */
function fullYear(digits: string, system: Calendar): number {
  const latest = dateIn(system, localDay()).year + 20;
  return digits.length === 2 ? latest - ((latest - +digits) % 100) : +digits;
}

function toDay(digits: Digits | undefined, locale: string, isNamed: boolean): Reading {
  if (!digits || !/^(\d\d|[1-9]\d{3})$/.test(digits.year) || digits.month[2] || digits.day[2]) return unreadable;
  let system = systemOf(locale);
  const [year, month, day] = [fullYear(digits.year, system), +digits.month, +digits.day];
  // Those calendars' years are centuries from the Gregorian ones, which their users also write.
  if (year > 1700 && year < 2300) {
    if (isNamed && system.identifier === 'persian') return unreadable;
    system = gregorian;
  }
  const date = new CalendarDate(system, year, month, day);
  const value = isoOf(date);
  // The constructor has moved a day that does not exist to the nearest one that does.
  const exists = date.year === year && date.month === month && date.day === day;
  return exists ? { value } : { value: '', fault: 'impossible' };
}

export function readDate(typed: string, locale: string): Reading {
  const text = plainText(typed);
  const offset = [-1, 0, 1].find((days) => text === plainText(nearbyName(locale, days, 'day')));
  if (offset !== undefined) return { value: isoOf(dateIn(gregorian, localDay()).add({ days: offset })) };

  const { months, weekdays, fillers, timeWords, hasDottedTime, tokens, order, yearLeadsName } = vocabularyOf(locale);
  const dayText = text.replace(hasDottedTime && dottedTime.test(text) ? dottedTime : timeOfDay, ' ');
  if (endsInHour(dayText)) return unreadable;
  const isFiller = (word: string): boolean => fillers.has(word) || (dayText !== text && timeWords.has(word));
  const found: string[] = dayText.match(tokens) ?? [];
  const numbers = found.filter((token) => /\d/.test(token));
  const words = found.filter((token) => !/\d/.test(token) && (months.has(token) || !isFiller(token)));
  // Spanish `mar` is a weekday and a month. It is the weekday where something else gives the month.
  const weekday = words.findIndex((word) => weekdays.has(word));
  if (weekday >= 0 && words.length + numbers.length !== 3) words.splice(weekday, 1);

  const [name, ...others] = words;
  if (name) {
    const month = monthOf(name, months);
    if (!month || others.length || numbers.length !== 2) return unreadable;
    const yearLeads = numbers[0]![2] || (yearLeadsName && !numbers[1]![2]);
    const [year, day] = (yearLeads ? numbers : numbers.toReversed()) as [string, string];
    // In `9/10 March`, both numbers are days.
    const isSecondDay = !yearLeads && found.lastIndexOf(year) < found.lastIndexOf(name);
    if (!year[2] && (isSecondDay || isSpan(dayText))) return unreadable;
    return toDay({ year, month: String(month), day }, locale, true);
  }
  if (numbers.length === 1) return toDay(splitDigits(numbers[0]!, order), locale, false);
  return numbers.length === 3 ? toDay(inOrder(numbers[0]![3] ? isoOrder : order, numbers), locale, false) : unreadable;
}
