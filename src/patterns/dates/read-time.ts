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

/** The locale's words for the two halves of the day, and the hour at which each starts. */
const halvesOf = memoize((locale: string) => {
  const halves = new Map(Object.entries(english));
  for (const hour of [0, 12]) {
    const parts = formatter(locale, { hour: 'numeric', hourCycle: 'h12' }).formatToParts(
      inUtc(timeFrom((hour + 9) * 60)),
    );
    const word = plainText(parts.find(({ type }) => type === 'dayPeriod')?.value ?? '');
    if (word) halves.set(word, hour).set(word.replaceAll(' ', ''), hour);
  }
  return { halves, pattern: RegExp(`^(?:${anyOf(halves.keys())})|(?<![a-z])(?:${anyOf(halves.keys())})$`) };
});

/** What stands between the hour and the minutes, and what may follow them. */
const clock =
  /^(?:kl |ч )?(\d\d?)(?:(\d\d)|(?: ?[:.,hu時时点點시] ?| )(\d\d)(?:[:.][0-5]\d)?)? ?(?:h|hrs?|u|uur|uhr|min|ч|น|[時时点點시分분])?$/;

export function readTime(typed: string, locale: string): Reading {
  const { halves, pattern } = halvesOf(locale);
  const whole = plainText(typed).replace(/^["']|["']$/g, '');
  const known = readIso(whole, 'time') || namedTimes.get(whole);
  if (known) return { value: known };

  // A cell of a spreadsheet may have a day before its time.
  const text = whole.replace(/^\d+[./-]\d+[./-]\d+,? (?=\d+:)/, '');
  const half = halves.get(pattern.exec(text)?.[0] ?? '');
  const [, hours, joined, minutes = joined ?? 0] = clock.exec(text.replace(pattern, '').trim()) ?? [];
  if (!hours) return { value: '' };
  const hour = half === undefined ? +hours : (+hours % 12) + half;
  const isPossible = +hours < 24 && +minutes < 60 && !(half === 0 && +hours > 12);
  return { value: isPossible ? timeFrom(hour * 60 + +minutes) : '' };
}
