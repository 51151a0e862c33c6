/* What one element adds to an htmx request. */
import { unshadowed } from '../../dom/unshadowed.js';
import { $internals } from '../../element/hooks.js';
import { $formValue, $isBusy } from '../../forms/hooks.js';

export type Entry = [name: string, value: FormDataEntryValue];

export type Control = HTMLInputElement &
  Partial<Pick<HTMLSelectElement, 'selectedOptions'>> & { [$formValue]?(): string | File | FormData | null };

export const tagOf = (element: Element): string => unshadowed(element).localName ?? '';

export const isOurs = (element: Element): boolean => tagOf(element).startsWith('flux-') || $internals in element;

export const isButton = (element: Element): boolean => $isBusy in element;

/** Whether it stands for a fieldset of native controls. */
export const isGroup = (element: Element): boolean => $formValue in element && tagOf(element).endsWith('-group');

/** Tabs and a menu's choices have a value, and are in no form. */
export const isFormless = (element: Element): boolean =>
  /^flux-(tabs|menu-checkbox|menu-\w+-group)$/.test(tagOf(element));

/** Whether it is an element of ours whose `name` and `value` are not for a server, as a modal's or an icon's. */
export const isSilent = (element: Element): boolean =>
  isOurs(element) &&
  !($formValue in element || isButton(element) || isFormless(element) || /-(search|input)$/.test(tagOf(element)));

export const named = (name: string | null, values: unknown): Entry[] =>
  name ? [values ?? []].flat().map((value) => [name, value instanceof File ? value : String(value)]) : [];

/** What htmx would take from the native twin of one of our controls. Any other element has `undefined`. */
export function entriesOf(element: Element): Entry[] | undefined {
  if (isSilent(element)) return [];
  const control = element as Control;
  const { name, type, selectedOptions } = control;
  if (!control[$formValue] || ('formAction' in control && /submit|image|reset|button/.test(type))) return undefined;
  if (control.matches(':disabled')) return [];
  // A form asks a group of radios for its value, and htmx may be pointed at any one of them.
  if (tagOf(control) === 'flux-radio-group' && control.querySelector('flux-radio')) return [];
  if (tagOf(control) === 'flux-radio' && !name) {
    const group = control.closest<Control>('flux-radio-group');
    return control.checked && group && !group.disabled ? named(group.name, control.value) : [];
  }
  if (selectedOptions) {
    const values = [...selectedOptions].map((option) => option.value);
    return named(name, control.multiple ? values : (values[0] ?? ''));
  }
  const value = control[$formValue]();
  if (!(value instanceof FormData)) return named(name, value);
  // Only a form posts the direction of a text, or an empty file where none is chosen.
  return [...value].filter(([key, each]) => key !== control.dirName && !(each instanceof File && !each.name));
}

export function toFormData(entries: Iterable<Entry>, into = new FormData()): FormData {
  for (const [name, value] of entries) into.append(name, value);
  return into;
}

/** Gives `target` these entries in place of its own. */
export function replaceEntries(target: FormData, entries: Entry[]): void {
  for (const name of new Set(target.keys())) target.delete(name);
  toFormData(entries, target);
}

const describe = (values: FormDataEntryValue[]): string =>
  JSON.stringify(values.map((value) => (value instanceof File ? [value.name, value.size] : value)));

/** The names whose values in a request are not those that htmx took from the elements, as after `hx-vals`. */
export const overridden = (request: FormData, taken: FormData): string[] =>
  [...new Set([...request.keys(), ...taken.keys()])].filter(
    (name) => describe(request.getAll(name)) !== describe(taken.getAll(name)),
  );

/** Reads each form once, since each reading fires `formdata`. */
export function formReader(): (form: HTMLFormElement) => Entry[] {
  const read = new Map<HTMLFormElement, Entry[]>();
  return (form) => read.get(form) ?? read.set(form, [...new FormData(form)]).get(form)!;
}

export const formOf = (element: Element): HTMLFormElement | null =>
  (unshadowed(element) as Partial<Control>).form ?? unshadowed(element).closest('form');
