/* Reads a number as people write it. The digits stay text throughout, so that none is lost to rounding. */
import { memoize } from '../../dom/memoize.js';
import { plainDigits } from '../../list/digits.js';

export const isPlainNumber = (text: string): boolean => /^-?\d+(\.\d+)?$/.test(text);

/** The plain form of a sign, digits and a number of decimals, with no zero that says nothing. */
function plain(isNegative: boolean, digits: string, decimals: number): string {
  const padded = digits.padStart(decimals + 1, '0') + '0'.repeat(Math.max(-decimals, 0));
  const point = padded.length - Math.max(decimals, 0);
  const text = `${padded.slice(0, point)}.${padded.slice(point)}`.replace(/^0+(?=\d)|\.0*$|(?<=\.\d*[1-9])0+$/g, '');
  return isNegative && /[1-9]/.test(text) ? `-${text}` : text;
}

/** A number as a script or a server writes it, such as `1e-7` or `.5`, in plain form. Other text is left as it is. */
export function fromScript(text: string): string {
  const [, sign, whole = '', fraction = '', exponent = 0] =
    /^\s*([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?\s*$/i.exec(text) ?? [];
  if (isPlainNumber(text) || !(whole + fraction)) return text;
  return plain(sign === '-', whole + fraction, fraction.length - +exponent);
}

/** Groups of three, or of two as in India, with one kind of mark between them. */
const grouped = /^[1-9]\d{0,2}(?:([ ',.])(?:\d{2,3}\1)*\d{3})$/;

/** The digits before and after the decimal mark, if the marks make sense. */
function split(text: string, decimalMark: string): [whole: string, fraction: string] | undefined {
  const [, whole = text, mark, fraction = ''] = /^(.*)([.,٫])(\d*)$/.exec(text) ?? [];
  const isWhole = (digits: string): boolean => /^\d*$/.test(digits) || grouped.test(digits);
  const canBeDecimal = isWhole(whole) && !(mark && whole.includes(mark));
  // `1,234` is what the locale says it is. `1,23` and `1.234,5` can mean only one thing.
  if (grouped.test(text) && !(canBeDecimal && mark === decimalMark)) return [text, ''];
  return canBeDecimal ? [whole, fraction] : undefined;
}

/** The text without a mark that is known to stand between groups, wherever an edit has left it among the digits. */
export const withoutGroups = (text: string, mark: string): string =>
  mark ? text.replace(RegExp(`(?<=\\p{N})[${mark}]+|[${mark}]+(?=\\p{N})`, 'gu'), '') : text;

/** How a locale writes each currency, such as `kr.`, `R$` and `CHF`. */
const currencySignsOf = memoize((locale: string) => {
  const signOf = (currency: string): string | undefined =>
    new Intl.NumberFormat(locale, { style: 'currency', currency })
      .formatToParts(1)
      .find(({ type }) => type === 'currency')?.value;
  return new Set(Intl.supportedValuesOf('currency').flatMap((currency) => [currency, signOf(currency)]));
});

/** Takes out a currency that is written with letters. Their case counts, since `5k` is no sum in kwacha. */
function withoutCurrency(text: string, locale: string): string {
  const [, before = '', word, after = ''] = /^(\P{L}*?)(\p{Sc}?\p{L}+\p{Sc}?)(\P{L}*)$/u.exec(text) ?? [];
  if (!word || /\p{N}/u.test(before) === /\p{N}/u.test(after)) return text;
  const signs = currencySignsOf(locale);
  if (signs.has(`${word}.`)) return before + after.replace(/^\./, '');
  return signs.has(word) ? before + after : text;
}

/** Typed text in plain form, such as `-1234.5`, or `undefined` if it is no number. */
export function readNumber(typed: string, format: Intl.NumberFormat): string | undefined {
  // Two cells of a spreadsheet are no groups of one number, `10³` is not 103, and `50¢` is not 50.
  if (/\t|\p{No}|\d ?¢/u.test(typed.trim())) return undefined;
  const parts = [1.5, 1, 2, 5, 100].flatMap((sample) => format.formatToParts(sample));
  const { locale, numberingSystem, currency, style } = format.resolvedOptions();
  const decimalMark = new Intl.NumberFormat(locale, { numberingSystem }).format(1.5)[1]!;
  const tidy = (text: string): string =>
    text
      .normalize('NFKC')
      .replace(/\p{Cf}/gu, '')
      .toLowerCase();
  const words = parts.filter(({ type }) => /currency|unit|percentSign/.test(type)).map(({ value }) => value);

  let text = tidy(withoutCurrency(typed, locale));
  for (const word of [...words, currency ?? ''].sort((a, b) => b.length - a.length))
    text = text.replace(tidy(word), '');
  text = plainDigits(text)
    .replace(/\p{Sc}/u, '')
    .replace(/[−‐-—]/g, '-')
    // A price of `5,-` has no cents, and is not negative.
    .replace(/(?<=\d[.,])--?(?![-\d])/, '')
    .replace(/[’٬]/g, "'")
    .replace(/\s+/g, ' ')
    .trim();

  const [, before = '', body = '', after = ''] = /^([-+(]?) ?([\d.,٫' ]*?) ?([-)]?)$/.exec(text) ?? [];
  const signs = before + after;
  const digits = /\d/.test(body) && ['', '+', '-', '()'].includes(signs) && split(body, decimalMark);
  if (!digits) return undefined;
  const decimals = digits[1].length + (style === 'percent' ? 2 : 0);
  return plain(/[-(]/.test(signs), digits.join('').replace(/\D/g, ''), decimals);
}
