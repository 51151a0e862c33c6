import { normalize } from '../../dom/normalize.js';
import { attribute } from '../../element/attributes.js';

/** A colour, or a colour and its name. */
export type Swatch = string | [value: string, label: string];

// prettier-ignore
const usual: Swatch[] = [
  '#ef4444', '#f97316', '#f59e0b', '#eab308', '#84cc16', '#22c55e', '#10b981', '#14b8a6',
  '#06b6d4', '#0ea5e9', '#3b82f6', '#6366f1', '#8b5cf6', '#a855f7', '#d946ef', '#ec4899',
  '#f43f5e', '#78350f', '#000000', '#3f3f46', '#71717a', '#a1a1aa', '#e4e4e7', '#ffffff',
];

function read(text: string | null): Swatch[] | false | undefined {
  if (['', 'true'].includes(normalize(text))) return usual;
  try {
    const list: unknown = JSON.parse(text!.trim().replace(/^false$/i, 'false'));
    return list === false || Array.isArray(list) ? (list as Swatch[] | false) : undefined;
  } catch {
    return undefined;
  }
}

/** Decorates `swatches`, which is JSON in its attribute. */
export const swatchList = attribute(
  (text) => read(text) ?? usual,
  {},
  (value) => (value == null || typeof value === 'string' ? (value ?? null) : JSON.stringify(value)),
  (text) => read(text) === undefined && 'false, or a JSON array such as ["#ef4444"] or [["#ef4444", "Red"]]',
);
