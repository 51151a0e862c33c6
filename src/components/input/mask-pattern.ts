/* A mask such as `(999) 999-9999`. Each function takes time in proportion to the text, and no more. */
import type { Mask } from './mask.js';

const placeholders: Record<string, RegExp | undefined> = { '9': /\d/, a: /\p{L}/u, '*': /[\p{L}\p{N}]/u };
/** The letters and digits of a text, which a mask must not lose. */
export const significant = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');
const groupsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];
/** The shapes of a date, a time, or both. */
const dateOrTime =
  /^(?:0000(?: ?[/.-] ?00){2}|(?:00 ?[/.-] ?){2}00(?:00)?|00 ?\/ ?00(?:00)?|0000[/-]00|00(?::00)+)(?:,?[ T]00(?::00)+)?$/;

export class PatternMask implements Mask {
  readonly places: (string | RegExp)[];
  /** The literals before the first placeholder, if one of them is escaped. Typing never has to spell these out. */
  readonly #prefix: string;
  /** The mask with a 0 for each placeholder. */
  readonly #shape: string;
  /** The literals before the first placeholder. */
  readonly #lead: string;

  constructor(mask: string) {
    const tokens = mask.match(/\\?[^]/gu) ?? [];
    this.places = tokens.map((token) => placeholders[token] ?? token.replace(/^\\(?=[^])/, ''));
    this.#shape = this.places.map((place) => (typeof place === 'string' ? place : '0')).join('');
    const first = this.places.findIndex((place) => typeof place !== 'string');
    const isEscaped = tokens.slice(0, first).some((token) => token[0] === '\\');
    this.#lead = this.places.slice(0, first).join('');
    this.#prefix = isEscaped ? this.#lead : '';
  }

  format(text: string): string {
    const prefix = this.#prefix;
    const isSpelled = !text || text.startsWith(prefix) || (!significant(prefix[0]!) && text[0] === prefix[0]);
    const result = this.#fill(isSpelled ? text : prefix + text);
    return !isSpelled && result === prefix ? '' : result;
  }

  #fill(text: string): string {
    // Full-width digits from an input method count as digits.
    const characters = [...text.normalize('NFKC')];
    let [result, pending, at] = ['', '', 0];
    for (const place of this.places) {
      if (typeof place !== 'string') while (at < characters.length && !place.test(characters[at]!)) at++;
      if (at >= characters.length) break;
      if (typeof place !== 'string' || characters[at] === place) {
        result += pending + characters[at++];
        pending = '';
      } else pending += place;
    }
    return result;
  }

  fit(given: string): string | undefined {
    if (this.format(given) === given) return given;
    const text = this.#withoutExtras(given.normalize('NFKC').trim());
    const grouped = this.#regroup(text);
    if (grouped === undefined) return undefined;
    const wanted = significant(grouped);
    // A country code is the mask's own, or the number is another one.
    if (/^\(?\+/.test(text) && !this.#shape.includes('+')) return undefined;
    const keeps = (masked: string): boolean =>
      text[0] === '+' ? significant(masked) === wanted : significant(masked).includes(wanted);
    const fitting = [this.format(grouped), this.#fill(grouped)].filter((masked) => masked && keeps(masked));
    // `123` for `+1 999` is all of a number, and not its code and a part of it.
    const lead = this.#lead;
    const national = this.#fill(lead + grouped);
    const isWhole = national.length === this.#shape.length && significant(national) === significant(lead) + wanted;
    return isWhole && text[0] !== '+' ? national : fitting[0];
  }

  /** For a mask of digits, leaves out a label such as "Tel:", and North America's `+1`, if a whole value remains. */
  #withoutExtras(text: string): string {
    const open = this.places.filter((place) => typeof place !== 'string');
    if (open.some((place) => place !== placeholders['9'])) return text;
    let rest = text.slice(Math.max(text.search(/[\d+(]/), 0));
    if (open.length === 10) rest = rest.replace(/^(\+ ?1|1(?=(\D{0,3}\d){10}$))/, '');
    return /^\d*$/.test(significant(rest)) && significant(rest).length === open.length ? rest : text;
  }

  isForeign(text: string): boolean {
    if (!/^\(?[+＋]/.test(text)) return false;
    const code = /\+(\d*)/.exec(this.#lead)?.[1];
    if (code === undefined) return /^\d{7,15}$/.test(significant(this.#shape)) && !dateOrTime.test(this.#shape);
    return !code.startsWith(significant(text).slice(0, code.length));
  }

  pad(text: string, key: string): string | undefined {
    return this.#withCode(text, key) ?? this.#withZero(text, key);
  }

  /** A mark after a lone 1 shows that it is North America's code, and no digit of the area's: `1-` is `+1-`. */
  #withCode(text: string, key: string): string | undefined {
    const isNorthAmerican = groupsOf(this.#shape).join() === '000,000,0000';
    return isNorthAmerican && /^\(?1$/.test(text) && /^[(. -]$/.test(key) ? `+1${key}` : undefined;
  }

  /** A mark after the one digit of a day, a month or an hour ends it: `1/` is `01`. */
  #withZero(text: string, key: string): string | undefined {
    const groups = groupsOf(text);
    const size = groupsOf(this.#shape)[groups.length - 1]?.length;
    const ends = /^[/:. -]$/.test(key) && /(^|\D)\d$/.test(text) && size === 2 && text.length + 1 < this.#shape.length;
    return ends && dateOrTime.test(this.#shape) ? this.format(`${text.slice(0, -1)}0${text.at(-1)}${key}`) : undefined;
  }

  /** In a date, a time or a decimal, a digit means something else in another group. `1/2/2024` is `01/02/2024`. */
  #regroup(text: string): string | undefined {
    const groups = groupsOf(text);
    const sizes = groupsOf(this.#shape).map((group) => group.length);
    // A sign or a fraction has no place in a whole number.
    if (sizes.length === 1 && /^[-−]\d+$|^\d*[.,]\d{1,2}$/.test(text)) return undefined;
    const isPositional = dateOrTime.test(this.#shape) || /^\D*0+([/:.,]0+)+( 0+(:0+)+)?\D*$/.test(this.#shape);
    if (!isPositional || groups.length < 2) return text;
    if (groups.length > sizes.length) return undefined;
    const isDecimal = sizes.length === 2 && /[.,]/.test(this.#shape);
    const pads = !isDecimal && groups.length === sizes.length;
    const padded = groups.map((group, at) => (pads && sizes[at] === 2 ? group.padStart(2, '0') : group));
    const fits = padded.every(
      ({ length }, at) => length === sizes[at] || (at === groups.length - 1 && length < sizes[at]!),
    );
    return fits ? padded.join('') : undefined;
  }
}
