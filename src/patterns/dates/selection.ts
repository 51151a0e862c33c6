import { excerpt, warn } from '../../dom/warn.js';
import { parseJson } from '../../element/data.js';
import { readIso, type Kind } from './iso.js';
import type { DateRange } from './public-types.js';

export type Mode = 'single' | 'multiple' | 'range';

export type Misreading = 'unreadable' | 'impossible';

/** What is in a text field in place of its value's own text. */
export interface Typed {
  text: string;
  fault?: Misreading;
}

/** What is chosen. The ends of a range are its two values, of which either may be empty. */
export interface Selection {
  readonly values: readonly string[];
  readonly preset?: string;
  /** By the index of the value. */
  readonly typed?: readonly (Typed | undefined)[];
}

/** What holds a selection while the user works on it: a control, or the draft in its panel. */
export interface Store {
  readonly selection: Selection;
  /** Takes a step of an edit. */
  edit(selection: Selection): void;
  /** Ends the edit. */
  commit(): void;
}

/** The selection once an edit has ended: only text that could not be read stays as it was typed. */
export const settle = (selection: Selection): Selection => ({
  ...selection,
  typed: selection.typed?.map((typed) => (typed?.fault ? typed : undefined)),
});

/** The items of a list that is written as JSON or with commas. */
export const itemsOf = (text: string): string[] =>
  text
    .replace(/[[\]"\\]/g, '')
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

export const examples = { date: '2026-03-09', time: '14:30', datetime: '2026-03-09T14:30' };

/** Reads a value in any of its forms, so that it does not matter whether `mode` has been set yet. */
export function readSelection(host: Element, given: unknown, kind: Kind): Selection {
  if (typeof given === 'string' && given.trim().startsWith('{')) given = parseJson(given) ?? given;
  const read = (item: unknown): string => {
    const text = String(item ?? '');
    const value = readIso(text, kind);
    if (text.trim() && !value) warn(host, `cannot read "${excerpt(text)}". Use ISO text such as ${examples[kind]}.`);
    return value;
  };
  if (Array.isArray(given)) return { values: given.map(read) };
  if (given && typeof given === 'object' && !(given instanceof Date)) {
    const { start, end, preset } = given as DateRange;
    return { values: [start, end].map(read), preset: preset ?? undefined };
  }
  return { values: itemsOf(String(given ?? '')).flatMap((item) => item.split('/').map(read)) };
}

export const toggled = (values: readonly string[], value: string): string[] =>
  values.includes(value) ? values.filter((each) => each !== value) : [...values, value].sort();

/** What typed text was found to mean. Without a value, `fault` may say why. */
export interface Reading {
  value: string;
  fault?: Misreading;
}
