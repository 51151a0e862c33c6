/* What a mask is. This much is here at once, so that a value from the page is formatted in the same tick. */
import { excerpt, warn } from '../../dom/warn.js';
import { MoneyMask } from './mask-money.js';
import { PatternMask, significant } from './mask-pattern.js';

export interface Mask {
  /** What each character of the value is or must match, unless the value has no fixed shape. */
  readonly places?: (string | RegExp)[];
  /** As much of the text as fits, with the mask's own characters put in. It is for text that was typed key by key. */
  format(text: string): string;
  /** All of the text, formatted. There is none if that would make it another value. */
  fit(text: string): string | undefined;
  /** What a key puts between these two parts of the text, if that is not the key itself. */
  typed?(key: string, before: string, after: string): string;
  /** The text after a key at its end, if the key changes what was typed before it. */
  pad?(text: string, key: string): string | undefined;
  /** Whether the text starts with a calling code that is not the mask's, so that its digits must not fill the places. */
  isForeign?(text: string): boolean;
}

const moneyCall =
  /^\s*\$money\(\s*\$input\s*(?:,\s*(['"])(.)\1\s*(?:,\s*(?:(['"])(.?)\3|undefined|null)\s*(?:,\s*(\d+)\s*)?)?)?\)\s*$/;

/** The mask of an element's `mask` and `mask:dynamic`. The second is read, and never run. */
export function readMask(host: Element, pattern: string, dynamic: string): Mask | undefined {
  const call = moneyCall.exec(dynamic);
  if (call) return new MoneyMask(call[2], call[4], call[5] ? +call[5] : undefined);
  if (dynamic)
    warn(host, `cannot read mask:dynamic="${excerpt(dynamic)}". Write $money($input, '.', ',', 2), or use mask.`);
  return pattern ? new PatternMask(pattern) : undefined;
}

export interface TextState {
  value: string;
  selection: readonly [from: number, to: number];
}

/** Masks edited text, and keeps the caret after the same character. What was not typed is left whole if it cannot fit. */
export function maskEdit(mask: Mask, state: TextState, isTyped: boolean): TextState {
  const value = isTyped ? mask.format(state.value) : (mask.fit(state.value) ?? state.value);
  if (value === state.value) return state;
  const [, end] = state.selection;
  let caret = mask.format(state.value.slice(0, end)).length;
  if (end >= state.value.length) caret = value.length;
  else if (mask instanceof MoneyMask) {
    const head = state.value.slice(0, end);
    const digits = [...value.matchAll(/\d/g)];
    const kept = significant(head).length;
    if (!head.includes(mask.decimal) && kept) caret = (digits[kept - 1]?.index ?? value.length - 1) + 1;
  }
  return { value, selection: [caret, caret] };
}
