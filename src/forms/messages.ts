/*
 * What a control's field should say is wrong, and when. It serves our controls and native ones alike, with one set of
 * listeners for each document or shadow root.
 */
import { afterDispatch } from '../dom/events.js';
import { togglePopover } from '../dom/platform.js';
import { isMatch, pathOf } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import type { FieldParts } from './field-aria.js';
import { $clearMessages, $revealContent, $showsMessages, type $fieldParts } from './hooks.js';
import { elementsOf, submitButtonAt, submitsOnEnter, watchImplicitSubmits } from './submit.js';

export type Control = HTMLElement &
  Partial<Pick<HTMLInputElement, 'form' | 'type' | 'validationMessage' | 'validity' | 'willValidate'>> & {
    /** Whether it has a place of its own for the browser's message. */
    readonly [$showsMessages]?: boolean;
    requestUpdate?(): void;
  };

export interface Field {
  readonly [$fieldParts]?: FieldParts;
  requestUpdate(): void;
  /** Takes away the messages that the page gave the field's error elements. */
  [$clearMessages](): void;
}

/** The field around each control that is in one. */
export const fields = new WeakMap<Element, Field>();

/** The controls with an `error` that has yet to show. React resets a form just after it writes its action's errors. */
export const unseenErrors = new WeakSet<Element>();

/** The controls whose user has left them or tried to submit. */
const revealed = new WeakSet<Element>();
/** A server's message for a control or an error element, and the other elements that lose theirs with it. */
const fromServer = new WeakMap<Element, { message: string; linked: Element[] }>();

function refresh(control: Control): void {
  control.requestUpdate?.();
  fields.get(control)?.requestUpdate();
}

/** Gives an element a server's message, or with none takes it away. */
export function setServerMessage(element: Element, message?: string, linked: Element[] = []): void {
  const before = fromServer.get(element);
  if (message) fromServer.set(element, { message, linked });
  else if (!fromServer.delete(element)) return;
  before?.linked.forEach((each) => setServerMessage(each));
  refresh(element as Control);
}

export const serverMessage = (element: Element): string => fromServer.get(element)?.message ?? '';

/** The error elements that show a control's message for it. */
export const displaysOf = (control: Element): Element[] => fromServer.get(control)?.linked ?? [];

export const messageOf = (control: Control): string =>
  serverMessage(control) || control.getAttribute('error') || (revealed.has(control) && control.validationMessage) || '';

const hasDisplay = (control: Control): boolean => fields.has(control) || !!control[$showsMessages];

function reveal(control: Control): void {
  if (!hasDisplay(control)) return;
  revealed.add(control);
  refresh(control);
}

/** A server's verdict was on the old value. The attribute goes too, so that a morph can bring the same one back. */
function edited(control: Control): void {
  setServerMessage(control);
  if (control.validity) control.removeAttribute('error');
  fields.get(control)?.[$clearMessages]();
  if (revealed.has(control)) refresh(control);
}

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

/** What hides a control, as a tab panel does, shows it through `$revealContent`. */
function bringToLight(control: Control): void {
  for (const around of pathOf(control).slice(1).reverse()) {
    if (around instanceof HTMLDetailsElement) around.open = true;
    else if (isMatch(around, '[popover]') && (around as Element).getRootNode() === control.getRootNode()) {
      togglePopover(around as HTMLElement, true);
    } else (around as { [$revealContent]?(control: Element): void })[$revealContent]?.(control);
  }
}

/** Focuses a control that is in error, wherever it hides. */
export function showAndFocus(control: Control): void {
  bringToLight(control);
  control.focus();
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
  input: edited,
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
  reset(form, event) {
    if (!(form instanceof HTMLFormElement)) return;
    afterDispatch(event, () => {
      for (const control of elementsOf(form)) {
        if (!unseenErrors.has(control)) edited(control);
        revealed.delete(control);
      }
    });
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
  watchImplicitSubmits(element);
  for (const type in listeners) root.addEventListener(type, handle, true);
}
