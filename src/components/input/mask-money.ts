import type { Mask } from './mask.js';

/** Thousands, or the pairs of India before the last three digits. */
const inGroups = /^\d{1,3}(\D\d{2,3})*\D\d{3}$/;

/** An amount, with its digits in groups of three. */
export class MoneyMask implements Mask {
  constructor(
    readonly decimal = '.',
    readonly thousands = decimal === ',' ? '.' : ',',
    readonly precision = 2,
  ) {}

  format(given: string): string {
    const text = given.normalize('NFKC');
    const [whole, ...fraction] = text.split(this.decimal).map((part) => part.replace(/\D/g, ''));
    const head = whole!.length % 3 || 3;
    const groups = [whole!.slice(0, head), ...(whole!.slice(head).match(/.../g) ?? [])];
    const decimals = fraction.length && this.precision ? this.decimal + fraction.join('').slice(0, this.precision) : '';
    return (/^[-−]/.test(text) ? '-' : '') + groups.join(this.thousands) + decimals;
  }

  typed(key: string, before: string, after: string): string {
    // A phone's keyboard may offer only the other decimal mark.
    const mark = /^[.,]$/.test(key) && key !== this.thousands ? this.decimal : key;
    return mark === this.decimal && (before + after).includes(mark) ? '' : mark;
  }

  fit(given: string): string | undefined {
    if (this.format(given) === given) return given;
    // A currency may stand before or after the amount.
    const amount = /^([-−]?)[\p{Sc}A-Z ]{0,5}([-−]?)([\d.,'’ ]+?) ?(?:\p{Sc}|[A-Z]{3})?$/u;
    const [, sign, innerSign, number] = amount.exec(given.normalize('NFKC').trim()) ?? [];
    if (!number) return undefined;
    const parts = number.split(/\D/);
    const marks: string[] = number.match(/\D/g) ?? [];
    const last = marks.at(-1) ?? '';
    // The other mark is a decimal one too where it cannot be grouping, as in `12,5` or `1.234,567`.
    const isOnlyOne = /[.,]/.test(last) && marks.indexOf(last) === marks.length - 1;
    const groups = last !== this.decimal && marks.length === 1 && inGroups.test(number) && +parts[0]! > 0;
    const fraction = isOnlyOne && !groups ? parts.pop()! : undefined;
    if (groups && /[.,]/.test(last) && last !== this.thousands) return undefined;
    if (parts.length > 1 && !inGroups.test(parts.join(' '))) return undefined;
    if (/[1-9]/.test(fraction?.slice(this.precision) ?? '')) return undefined;
    return this.format(sign! + innerSign! + parts.join('') + (fraction === undefined ? '' : this.decimal + fraction));
  }
}
