/*
 * Values are ISO text: `2026-03-09`, `14:30` and `2026-03-09T14:30`. They sort as text. A `Date` is used here only in
 * UTC, where every day has 24 hours, so no value passes through local time.
 */
export type Kind = 'date' | 'time' | 'datetime';

export const dayLength = 86_400_000;

const pad = (number: number, length = 2): string => String(number).padStart(length, '0');

/** A month or a day that is out of range carries over. */
export function dayFrom(year: number, month: number, day: number): string {
  // Most days need no carrying, and a `Date` is dear.
  if (year > 999 && year <= 9999 && month >= 1 && month <= 12 && day >= 1 && day <= 28)
    return `${year}-${pad(month)}-${pad(day)}`;
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.toISOString().slice(0, 10);
}

export const partsOf = (day: string): [year: number, month: number, day: number] =>
  day.split('-').map(Number) as [number, number, number];

export const timeFrom = (minutes: number): string => `${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;
export const minutesOf = (time: string): number => +time.slice(0, 2) * 60 + +time.slice(3);

/** The day and the time of any value. What it lacks is empty. */
export const dayOf = (value = ''): string => /^\d{4}-\d\d-\d\d/.exec(value)?.[0] ?? '';
export const timeOf = (value = ''): string => /\d\d:\d\d$/.exec(value)?.[0] ?? '';

/** The instant at which a clock in UTC shows this value. */
export const inUtc = (value: string): number =>
  Date.parse(`${dayOf(value) || '1970-01-01'}T${timeOf(value) || '00:00'}Z`);

export const daysBetween = (from: string, to: string): number => (inUtc(dayOf(to)) - inUtc(dayOf(from))) / dayLength;

/** 0 is Sunday. */
export const weekdayOf = (day: string): number => new Date(inUtc(day)).getUTCDay();

/** What the user's own calendar and clock show at an instant. */
export const localDay = (at = new Date()): string => dayFrom(at.getFullYear(), at.getMonth() + 1, at.getDate());
export const localTime = (at = new Date()): string => timeFrom(at.getHours() * 60 + at.getMinutes());

const isoPattern =
  /^(\d{4}-\d\d-\d\d)?(?:(?:^|[T ])([01]?\d|2[0-3]):([0-5]\d)(?::[0-5]\d(?:\.\d+)?)? ?(?:Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** A value of this kind from ISO text, as it is written: seconds and an offset are left off. Other text gives `''`. */
export function readIso(text: string, kind: Kind): string {
  const [, day = '', hour, minute] = isoPattern.exec(text.trim()) ?? [];
  if (day && (day < '0001' || dayFrom(...partsOf(day)) !== day)) return '';
  const time = hour ? `${pad(+hour)}:${minute}` : '';
  if (kind === 'datetime') return day && `${day}T${time || '00:00'}`;
  return kind === 'date' ? day : time;
}
