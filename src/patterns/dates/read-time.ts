/* Reads a time as people type it: `9`, `930`, `9.30`, `9:30p`, `21h30`, `午後9時30分`. */
import { memoize } from '../../dom/memoize.js';
import { formatter } from './format.js';
import { inUtc, readIso, timeFrom } from './iso.js';
import type { Reading } from './selection.js';
import { anyOf, plainText } from './typed-text.js';

const english = { a: 0, am: 0, 'a m': 0, p: 12, pm: 12, 'p m': 12 };
const namedTimes = new Map([
  ['noon', '12:00'],
  ['midnight', '00:00'],
]);

const hoursFrom = (first: number, length: number): number[] => Array.from({ length }, (_, at) => first + at);

/** The locale's words for parts of the day, such as `pm` and `in the evening`, and the hours that each covers. */
const periodsOf = memoize((locale: string) => {
  const wordAt = (hour: number, options: Intl.DateTimeFormatOptions): string => {
    const parts = formatter(locale, { ...options, hourCycle: 'h12' }).formatToParts(inUtc(timeFrom(hour * 60 + 30)));
    return plainText(parts.find(({ type }) => type === 'dayPeriod')?.value ?? '');
  };
  const periods = new Map<string, number[]>();
  for (const hour of hoursFrom(0, 24)) {
    const word = wordAt(hour, { hour: 'numeric', minute: '2-digit', dayPeriod: 'long' });
    periods.set(word, [...(periods.get(word) ?? []), hour]);
  }
  for (const [word, first] of Object.entries(english)) periods.set(word, hoursFrom(first, 12));
  for (const first of [0, 12]) {
    const word = wordAt(first + 9, { hour: 'numeric' });
    for (const form of [word, word.replaceAll(' ', '')]) periods.set(form, hoursFrom(first, 12));
  }
  periods.delete('');
  return { periods, pattern: RegExp(`^(?:${anyOf(periods.keys())})|(?<![a-z])(?:${anyOf(periods.keys())})$`) };
});

/** What stands between the hour and the minutes, and what may follow them. */
const clock =
  /^(?:klo? |ч )?(\d\d?)(?:(\d\d)|(?: ?[:.,hu時时点點시] ?| )(\d\d|\d(?=[分분]))(?:[:.][0-5]\d)?)? ?(?:h|hrs?|u|uur|uhr|min|ч|น|[時时点點시分분])?$/;

export function readTime(typed: string, locale: string): Reading {
  const { periods, pattern } = periodsOf(locale);
  const whole = plainText(typed).replace(/^["']|["']$/g, '');
  // ISO text would take the end of `9:00-17:00` for an offset.
  if (/^\d+:\d\d ?-/.test(whole)) return { value: '' };
  const known = readIso(whole, 'time') || namedTimes.get(whole);
  if (known) return { value: known };

  // A cell of a spreadsheet may have a day before its time.
  const text = whole.replace(/^\d+[./-]\d+[./-]\d+,? (?=\d+:)/, '');
  const period = periods.get(pattern.exec(text)?.[0] ?? '');
  const [, hours, joined, minutes = joined ?? 0] = clock.exec(text.replace(pattern, '').trim()) ?? [];
  if (!hours) return { value: '' };
  const hour = period ? period.find((each) => (+hours > 12 ? each === +hours : each % 12 === +hours % 12)) : +hours;
  const isPossible = hour !== undefined && hour < 24 && +minutes < 60;
  return { value: isPossible ? timeFrom(hour * 60 + +minutes) : '' };
}
