/* For controls whose value may be a list. */
import { unshadowed } from '../dom/unshadowed.js';
import { attribute } from '../element/attributes.js';

/** A `value` attribute that stands for a list: a JSON array, or else one value. No character is a separator. */
export function parseList(text: string): string[] {
  try {
    const list: unknown = JSON.parse(text);
    if (Array.isArray(list)) return list.map(String);
  } catch {
    // It is one value.
  }
  return text ? [text] : [];
}

let parsed: [text: string, list: string[]] | undefined;

/** The values that an element's `value` attribute gives, if it has one. Each item asks, so the last list is kept. */
export function defaultsOf(element: Element, multiple: boolean): string[] | undefined {
  const text = element.getAttribute('value');
  if (text === null) return undefined;
  if (!multiple) return [text];
  if (parsed?.[0] !== text) parsed = [text, parseList(text)];
  return parsed[1];
}

/** A value or a list of them, as the `value` attribute holds it. */
export const toAttribute = (value: unknown): string => (Array.isArray(value) ? JSON.stringify(value) : String(value));

/** Decorates `defaultValue`, which lives in the `value` attribute. */
export const defaultValue = attribute(
  (text) => text ?? '',
  { attribute: 'value' },
  (value) => (value == null ? null : toAttribute(value)),
);

/** One form entry for each value. */
export function entriesOf(name: string, values: readonly string[]): FormData {
  const entries = new FormData();
  if (name) for (const value of values) entries.append(name, value);
  return entries;
}

/** Whether the page has asked the browser not to restore this control on Back. */
export function forgetsState(control: Element & { form: HTMLFormElement | null }): boolean {
  const setting = control.getAttribute('autocomplete') ?? unshadowed(control.form)?.getAttribute('autocomplete');
  return /^off$/i.test(setting ?? '');
}
