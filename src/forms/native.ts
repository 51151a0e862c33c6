/* For a native control that does its work inside a shadow root. */
import { unshadowed } from '../dom/unshadowed.js';
import { attribute } from '../element/attributes.js';
import { $native, $valueChanged } from './hooks.js';
import type { NativeControl } from './validity.js';

/** Gives a control that has no form one, for as long as `use` takes. */
function withForm<T>(control: NativeControl, use: (form: HTMLFormElement) => T): T {
  const form = document.createElement('form');
  const members = unshadowed(form);
  const { isConnected } = control;
  if (isConnected) {
    // Moving the control would take its focus away.
    control.setAttribute('form', (form.id = 'lent'));
    control.getRootNode().appendChild(form);
  } else {
    control.replaceWith(form);
    members.append(control);
  }
  const result = use(form);
  control.removeAttribute('form');
  if (isConnected) members.remove();
  else members.replaceWith(control);
  return result;
}

/** Resets a control that has no form. Only a form can clear the flag that says its value was changed. */
export const resetNative = (control: NativeControl): void => withForm(control, (form) => unshadowed(form).reset());

/** What a form would post for a control that has none. */
export const postedByNative = (control: NativeControl): string =>
  withForm(control, (form) => new FormData(form).get(control.name) as string | null) ?? control.value;

/** For some types, such as `hidden`, a native input keeps its value in the attribute. */
export const valueIsAttribute = (type: string): boolean => /hidden|checkbox|radio|submit|image|reset|button/.test(type);

/**
 * Whether a control's value or tick has been set, and so no longer follows its default. No property says so, and
 * finding out changes the default: give it a copy.
 */
export function isDirty(copy: HTMLInputElement, property: 'value' | 'checked'): boolean {
  if (property === 'checked') {
    copy.defaultChecked = !copy.checked;
    return copy.checked !== copy.defaultChecked;
  }
  if (valueIsAttribute(copy.type)) return false;
  // As text, it takes any default.
  copy.removeAttribute('type');
  copy.defaultValue = `${copy.value}?`;
  return copy.value !== copy.defaultValue;
}

/** Decorates `autocomplete`, which reads as the browser understands it: known words only, in lower case. */
export const autofill = attribute((words) => {
  if (words === null) return '';
  const input = document.createElement('input');
  input.setAttribute('autocomplete', words);
  // A test runner's DOM may lack the property.
  return input.autocomplete ?? words;
});

const inputHandlers = new WeakMap<EventTarget, (event: Event) => void>();
const handled = new WeakSet<Event>();
let listening = false;

function onInput(event: Event): void {
  const handler = inputHandlers.get(event.composedPath()[0]!);
  if (!handler || handled.has(event)) return;
  handled.add(event);
  handler(event);
}

/**
 * Hears the control's `input` before the page does, capturing listeners included, so that they find the form up to
 * date. The handler may also stop an event that the page should not hear.
 */
export function interceptInput(control: Element, handler: (event: Event) => void): void {
  inputHandlers.set(control, handler);
  if (!listening) addEventListener('input', onInput, true);
  listening = true;
  control.addEventListener('input', onInput);
}

type Delegating = { [$native]: Record<string, unknown>; [$valueChanged](): void };

/** Decorates a property that is the native control's property of the same name. */
export function nativeProperty(prototype: object, property: string): void {
  Object.defineProperty(prototype, property, {
    configurable: true,
    get(this: Delegating): unknown {
      return this[$native][property];
    },
    set(this: Delegating, value: unknown) {
      this[$native][property] = value;
      this[$valueChanged]();
    },
  });
}
