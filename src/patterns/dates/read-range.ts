/* Reads both ends of a range from one text. As with a day, what could mean two ranges gives none. */
import { readDate } from './read-date.js';
import { plainText } from './typed-text.js';

const longest = 200;

/** What may stand between the ends: a mark, a space, or a short word such as `to`. */
const separators = [/ ?[\p{Pd}−~～→/;至到] ?/gu, / /g, / \p{L}{1,7}(?= )/gu];

const partsOf = (text: string): RegExpExecArray[] => [...text.matchAll(/\d+|[\p{L}\p{M}]+/gu)];

/** The ways to write out ends that share their year, and perhaps more, as in `Mar 2 – 6, 2026`. */
function completions(left: string, right: string): string[][] {
  const ends = partsOf(right).map((part) => part.index + part[0].length);
  return partsOf(left)
    .reverse()
    .slice(0, ends.length)
    .flatMap(({ index }, at) => {
      const [before, after] = [left.slice(0, index), right.slice(ends[at])];
      return /\d{4}/.test(`${before} ${after}`) ? [[left + after, before + right]] : [];
    });
}

export function readRange(typed: string, locale: string): string[] | undefined {
  const text = plainText(typed);
  if (text.length > longest) return undefined;
  const halvesAt = (separator: RegExp): [string, string][] =>
    [...text.matchAll(separator)].map((found) => [
      text.slice(0, found.index),
      text.slice(found.index + found[0].length),
    ]);
  const read = (pair: string[]): string[] => pair.map((end) => readDate(end, locale).value);
  const whole = separators.flatMap(halvesAt).map(read);
  // Among several hyphens, none is known to part the ends.
  const dashes = halvesAt(/ - |(?!-)[\p{Pd}~～]|(?<=^[^-]*)-(?=[^-]*$)/gu);
  const shortened = dashes.flatMap((halves) => completions(...halves)).map(read);
  const ranges = [...whole, ...shortened.filter(([start, end]) => start! <= end!)].filter((ends) =>
    ends.every(Boolean),
  );
  return new Set(ranges.map(String)).size === 1 ? ranges[0] : undefined;
}
