/*
 * When a field shows the browser's message: once the user has left its control, or has tried to submit. There is one set
 * of listeners for each document or shadow root.
 */
import { afterDispatch } from '../dom/events.js';
import { unshadowed } from '../dom/unshadowed.js';
import { elementsOf, submitButtonAt } from './members.js';
import { bringToLight, hasDisplay, reveal, showAndFocus, watchEdits, type Control } from './messages.js';
import { submitsOnEnter, watchImplicitSubmits } from './submit.js';

/** The form or control that the user is trying to submit, and its invalid controls once the first has fired. */
let attempt: { subject: Element; invalid?: Control[] } | undefined;
/** The controls that fired `invalid` for a script. Only `reportValidity()` and the like go on to focus one. */
let checked: Control[] = [];
let pointerIsDown = false;

/** Makes the `invalid` events of this task show their messages in the fields, in place of the browser's bubble. */
export function beginAttempt(subject: Element): void {
  const begun = (attempt = { subject });
  setTimeout(() => attempt === begun && (attempt = undefined));
}

const reporting = new WeakSet<Element>();

/**
 * Makes a script's `requestSubmit()` and `reportValidity()` on this form attempts too. Their `invalid` events are no
 * different from those of `checkValidity()`, which must reveal nothing.
 */
export function watchReports(form: HTMLFormElement | null): void {
  if (!form || reporting.has(form)) return;
  reporting.add(form);
  for (const name of ['requestSubmit', 'reportValidity'] as const) {
    const value = (...given: unknown[]): unknown => {
      const before = attempt;
      attempt = { subject: form };
      try {
        return Reflect.apply(Reflect.get(Object.getPrototypeOf(form) as object, name) as () => unknown, form, given);
      } finally {
        attempt = before;
      }
    };
    if (!Object.hasOwn(form, name)) Reflect.defineProperty(form, name, { value, configurable: true, writable: true });
  }
}

function onInvalid(control: Control, event: Event): void {
  const current = attempt;
  if (!current || (current.subject !== control && current.subject !== control.form)) {
    if (checked.push(control) === 1) queueMicrotask(() => (checked = []));
    return;
  }
  const all: Control[] = current.subject === control ? [control] : elementsOf(control.form!);
  const invalid = (current.invalid ??= all.filter((each) => each.willValidate && !each.validity?.valid));
  const first = invalid[0] ?? control;
  const isLast = control === (invalid.at(-1) ?? control);
  if (isLast) current.invalid = undefined;
  afterDispatch(event, () => {
    reveal(control);
    // If the first has nowhere to show its message, the browser focuses it and shows its bubble.
    if (!hasDisplay(first)) return isLast ? bringToLight(first) : undefined;
    event.preventDefault();
    if (isLast) showAndFocus(first);
  });
}

const listeners: Record<string, (target: Control, event: Event) => void> = {
  invalid: onInvalid,
  click(_, event) {
    const button = submitButtonAt(event);
    if (button) beginAttempt(button.form!);
  },
  keypress(control, event) {
    if ((event as KeyboardEvent).key === 'Enter' && control.form && submitsOnEnter(control)) beginAttempt(control.form);
  },
  focusin(control) {
    if (checked.includes(control)) checked.forEach(reveal);
  },
  mousedown() {
    pointerIsDown = true;
    afterRelease(() => (pointerIsDown = false));
  },
  focusout(target, event) {
    // The window lost the focus, and not the control.
    if ((target.getRootNode() as Document).activeElement === target) return;
    const staying = (event as FocusEvent).relatedTarget as Node | null;
    const left = (event.composedPath() as Control[]).filter(
      (each) => unshadowed(each).validity && !each.contains(staying),
    );
    // A message that appeared now would move the button from under the pointer.
    if (pointerIsDown) afterRelease(() => left.forEach(reveal));
    else left.forEach(reveal);
  },
};

function afterRelease(action: () => void): void {
  const listening = new AbortController();
  const released = (): void => {
    listening.abort();
    action();
  };
  for (const type of ['mouseup', 'dragend', 'keydown']) {
    addEventListener(type, released, { capture: true, signal: listening.signal });
  }
}

const handle = (event: Event): void => listeners[event.type]!(event.target as Control, event);
const watched = new WeakSet<Node>();

/** Starts listening in the tree that the element is in. */
export function watchMessages(element: Element): void {
  const root = unshadowed(element).getRootNode();
  if (watched.has(root)) return;
  watched.add(root);
  watchEdits(element);
  watchImplicitSubmits(element);
  for (const type in listeners) root.addEventListener(type, handle, true);
}
