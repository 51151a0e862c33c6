/* For controls whose value may be a list. */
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

/** The values that an element's `value` attribute gives, if it has one. */
export function defaultsOf(element: Element, multiple: boolean): string[] | undefined {
  const text = element.getAttribute('value');
  return text === null ? undefined : multiple ? parseList(text) : [text];
}

/** Decorates `defaultValue`, which lives in the `value` attribute. */
export const defaultValue = attribute(
  (text) => text ?? '',
  { attribute: 'value' },
  (value) => (value == null ? null : Array.isArray(value) ? JSON.stringify(value) : String(value)),
);

/** One form entry for each value. */
export function entriesOf(name: string, values: readonly string[]): FormData {
  const entries = new FormData();
  if (name) for (const value of values) entries.append(name, value);
  return entries;
}

/** Whether the page has asked the browser not to restore this control on Back. */
export const forgetsState = (control: Element & { form: HTMLFormElement | null }): boolean =>
  /^off$/i.test(control.getAttribute('autocomplete') ?? control.form?.getAttribute('autocomplete') ?? '');
