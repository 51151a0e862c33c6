import { plainDigits } from '../../list/digits.js';

export const characters = { numeric: '0-9', alphanumeric: '0-9A-Za-z', alpha: 'A-Za-z' };
export type Mode = keyof typeof characters;

/** The code in what was typed or pasted, such as `123 456`, `１２３４５６` or "Your code is 123456, for 10 minutes". */
export function clean(text: string, mode: Mode, length: number): string {
  const plain = plainDigits(text.normalize('NFKC'));
  const words: string[] = plain.match(RegExp(`[${characters[mode]}]+`, 'g')) ?? [];
  const whole = words.filter((word) => word.length === length);
  return whole.length === 1 ? whole[0]! : words.join('');
}
