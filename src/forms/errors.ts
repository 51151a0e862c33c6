import { unshadowed } from '../dom/unshadowed.js';
import { warn } from '../dom/warn.js';
import { $formValue, $hasMessage, $showsMessages } from './hooks.js';
import { elementsOf } from './members.js';
import { fields, setServerMessage, showAndFocus, watchEdits, type Control } from './messages.js';

type Messages = Record<string, string | readonly string[] | null | undefined>;

/** Messages by field, or the body of Laravel's 422 reply, which has them under `errors`. */
export type ServerErrors = Messages | { message?: string; errors: Messages };

export interface SetErrorsOptions {
  /** Whether the first control with an error takes the focus. It does by default. */
  focus?: boolean;
  /** The name by which the server knows a control, if that is not its `name`. */
  nameOf?(control: Element): string | null | undefined;
}

/** `items[0][name]` and `items.0.name` are one key, and so are `tags[]` and `tags`. */
const keyOf = (name?: string | null): string => (name ?? '').replace(/\[\]|\]/g, '').replaceAll('[', '.');

const isRecord = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Array.isArray(value);

/** Each key with its messages. Nested objects give dotted keys. */
const flatten = (errors: Record<string, unknown>, prefix = ''): [string, string[]][] =>
  Object.entries(errors).flatMap(([key, value]) =>
    isRecord(value)
      ? flatten(value, `${prefix}${key}.`)
      : [
          [
            prefix + key,
            [value].flat().flatMap((each) => (each ? (isRecord(each) ? JSON.stringify(each) : String(each)) : [])),
          ],
        ],
  );

function entriesIn(body: unknown): [string, string[]][] {
  const found = flatten(isRecord(body) ? body : { '': body }).filter(([, messages]) => messages.length);
  // Laravel's `message` only sums up its `errors`, unless it has none.
  const inner = isRecord(body) && isRecord(body.errors) && entriesIn(body.errors);
  return inner && inner.length ? inner : found;
}

const isErrorElement = (element: Control): element is Control & { deep: boolean } => $hasMessage in element;
/** A picker's `type` may be `button` too. */
const isControl = (element: Control): boolean =>
  !!element.validity && ($formValue in element || !/submit|reset|button|fieldset/.test(element.type!));
const canShow = (control: Control): boolean =>
  control.type !== 'hidden' && (fields.has(control) || $showsMessages in control);

/**
 * Shows a server's messages at the controls of a form, or of any element, in place of those shown before. An edit
 * clears its control's message, and none blocks a submit. Returns the messages for which there is no place.
 */
export function setErrors(
  form: Element,
  errors?: ServerErrors | null,
  { focus = true, nameOf }: SetErrorsOptions = {},
): Record<string, string[]> {
  const entries = entriesIn(errors);
  if (!(form instanceof Element)) {
    warn('setErrors', 'needs the form, or an element around the controls, as its first argument.');
    return Object.fromEntries(entries);
  }

  watchEdits(form);
  const inside = [...unshadowed(form).querySelectorAll(':not(form)')] as Control[];
  const all = [
    ...new Set(form instanceof HTMLFormElement ? [...inside, ...elementsOf(form)] : [form, ...inside]),
  ] as Control[];
  const controls = new Map<string, Control[]>();
  for (const element of all) {
    setServerMessage(element);
    // A field that was added in this tick has yet to find its control.
    (element as { performUpdate?(): void }).performUpdate?.();
    const key = keyOf(nameOf?.(element) ?? element.getAttribute('name'));
    // A group's name stands for its first control.
    const control =
      key &&
      !isErrorElement(element) &&
      ([element, ...element.querySelectorAll(':not(form)')] as Control[]).find(isControl);
    if (control && (control === element || element.localName.endsWith('-group'))) {
      controls.set(key, [...(controls.get(key) ?? []), control]);
    }
  }

  const displays = all.filter(isErrorElement);
  const placed = new Map<Element, { messages: Set<string>; linked: Element[] }>();
  const place = (element: Element, messages: string[], linked: Element[] = []): void => {
    const before = placed.get(element);
    placed.set(element, { messages: new Set([...(before?.messages ?? []), ...messages]), linked });
  };

  const unplaced = entries.filter(([name, messages]) => {
    const key = keyOf(name);
    // `tags.1` is the second control named `tags[]`, or else the one that holds them all.
    const [, list = '', index] = /^(.*)\.(\d+)$/.exec(key) ?? [];
    const listed = controls.get(list);
    const control = controls.get(key)?.find(canShow) ?? controls.get(key)?.[0] ?? listed?.[+index!] ?? listed?.[0];
    const linked = displays.filter((display) => {
      const own = keyOf(display.getAttribute('name'));
      return own && (own === key || (display.deep && key.startsWith(`${own}.`)));
    });
    for (const display of linked) place(display, messages);
    if (control) place(control, messages, linked);
    return !linked.length && !(control && canShow(control));
  });

  for (const [element, { messages, linked }] of placed) setServerMessage(element, [...messages].join(' '), linked);
  const takesFocus = (each: Control): boolean =>
    isControl(each) && each.type !== 'hidden' && !each.matches(':disabled');
  const first = focus && all.find((each) => placed.has(each) && takesFocus(each));
  if (first) showAndFocus(first);
  return Object.fromEntries(unplaced);
}
