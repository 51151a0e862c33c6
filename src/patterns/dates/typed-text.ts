import { plainDigits } from '../../list/digits.js';
import { fold } from '../../list/fold.js';

/** Text without its case, accents, invisible marks, and the dots of abbreviations, and with the digits 0 to 9. */
export const plainText = (text: string): string =>
  plainDigits(fold(text))
    .normalize()
    // Turkish `ARALIK` is `Aralık`.
    .replaceAll('ı', 'i')
    .replace(/\p{Cf}/gu, '')
    .replace(/(?<=[\p{L}\p{M}])\./gu, '')
    .replace(/\s+/g, ' ')
    .trim();

export const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{M}]+/gu) ?? [];

/** A pattern for any of these texts, which prefers the longest. */
export const anyOf = (texts: Iterable<string>): string =>
  [...texts]
    .sort((one, other) => other.length - one.length)
    .map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
    .join('|');
