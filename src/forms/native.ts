/* For a native control that does its work inside a shadow root. */
import { unshadowed } from '../dom/unshadowed.js';
import { $native, $valueChanged } from './hooks.js';
import type { NativeControl } from './validity.js';

/** Resets a control that has no form. Only a form can clear the flag that says its value was changed. */
export function resetNative(control: NativeControl): void {
  const form = document.createElement('form');
  const members = unshadowed(form);
  if (control.isConnected) {
    // Moving the control would take its focus away.
    control.setAttribute('form', (form.id = 'reset'));
    control.getRootNode().appendChild(form);
    members.reset();
    control.removeAttribute('form');
    members.remove();
  } else {
    control.replaceWith(form);
    members.append(control);
    members.reset();
    members.replaceWith(control);
  }
}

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
