/* Reads one cell of a row. What is not of the kind gives `NaN`. */

export const cellOf = (row: unknown, field: string): unknown =>
  row && typeof row === 'object' ? (row as Record<string, unknown>)[field] : row;

export const isBlank = (cell: unknown): boolean => cell == null || (typeof cell === 'string' && !cell.trim());

export function numberOf(cell: unknown): number {
  const isNumeric = typeof cell === 'string' ? /^\s*[+-]?[\d.]+(e[+-]?\d+)?\s*$/i.test(cell) : typeof cell === 'bigint';
  const number = typeof cell === 'number' ? cell : isNumeric ? Number(cell) : NaN;
  return isFinite(number) ? number : NaN;
}

const isoPattern =
  /^\s*(\d{4})-(\d\d)(?:-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))? ?(?:Z|UTC|([+-])(\d\d):?(\d\d)?)?)?)?\s*$/i;

/**
 * The time that a date's own clock shows, as the instant at which a clock in UTC shows the same, so that no day shifts
 * with the user's zone. With it comes how far that clock is ahead of UTC. A `Date` and a timestamp have the user's clock.
 */
export function readClock(cell: unknown, timestampUnit = 1): [time: number, offset: number] {
  // Shorter digits are more likely a year, or a date with no hyphens.
  if (typeof cell !== 'string' || /^\s*-?\d{9,}(\.\d+)?\s*$/.test(cell)) {
    const date = new Date(cell instanceof Date ? +cell : numberOf(cell) * timestampUnit);
    const offset = date.getTimezoneOffset() * -60_000;
    return [+date + offset, offset];
  }
  const [, year, month, day = 1, hour = 0, minute = 0, second = 0, sign, hours = 0, minutes = 0] =
    isoPattern.exec(cell) ?? [];
  const midnight = Date.UTC(+year!, +month! - 1, +day);
  // Go and .NET send the year 1 for no date, and `Date.UTC` takes it for 1901.
  const exists = +year! > 99 && +month! >= 1 && +month! <= 12 && +day >= 1 && midnight < Date.UTC(+year!, +month!);
  const time = midnight + ((+hour * 60 + +minute) * 60 + +second) * 1000;
  return [exists ? time : NaN, (+hours * 60 + +minutes) * (sign === '-' ? -60_000 : 60_000)];
}

export const isDate = (cell: unknown): boolean => isNaN(numberOf(cell)) && !isNaN(readClock(cell)[0]);
