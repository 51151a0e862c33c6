import { plainDigits } from '../../list/digits.js';

export const characters = { numeric: '0-9', alphanumeric: '0-9A-Za-z', alpha: 'A-Za-z' };
export type Mode = keyof typeof characters;

/**
 * The code in what was typed or pasted, such as `123 456`, `１２３４５６` or "Your code is 123456, for 10 minutes". There is
 * none in a longer message that has no one likeliest code.
 */
export function clean(text: string, mode: Mode, length: number): string {
  const plain = plainDigits(text.normalize('NFKC'));
  const word = `[${characters[mode]}]+`;
  const words: string[] = plain.match(RegExp(word, 'g')) ?? [];
  const all = words.join('');
  if (all.length <= length || words.length === 1) return all;

  const runs = plain.match(RegExp(`${word}(?:[ -]${word})*`, 'g'))!.map((run) => run.replace(/[ -]/g, ''));
  const whole = [words, runs].map((found) => [...new Set(found)].filter((each) => each.length === length));
  // A word of the message may be as long as the code, which is likelier to have digits or to be in capitals.
  const likely = whole.map((found) => found.filter((each) => /\d|^[A-Z]+$/.test(each)));
  const found = [...likely, ...whole].find((each) => each.length);
  return found?.length === 1 ? found[0]! : '';
}
