/* What a control's field should say is wrong. It serves our controls and native ones alike. */
import { afterDispatch } from '../dom/events.js';
import { togglePopover } from '../dom/platform.js';
import { isMatch, pathOf } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import type { FieldParts } from './field-aria.js';
import { $clearMessages, $revealContent, $showsMessages, type $fieldParts } from './hooks.js';
import { elementsOf } from './members.js';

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

/** Whether a control has a place for the browser's message, in a field or of its own. */
export const hasDisplay = (control: Control): boolean => fields.has(control) || !!control[$showsMessages];

/** Shows the browser's message for a control from now on. */
export function reveal(control: Control): void {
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

/** What hides a control, as a tab panel does, shows it through `$revealContent`. */
export function bringToLight(control: Control): void {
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

const onInput = ({ target }: Event): void => edited(target as Control);

function onReset(event: Event): void {
  const form = event.target;
  if (!(form instanceof HTMLFormElement)) return;
  afterDispatch(event, () => {
    for (const control of elementsOf(form)) {
      if (!unseenErrors.has(control)) edited(control);
      revealed.delete(control);
    }
  });
}

/** Has an edit or a reset take messages away, in the tree that the element is in. */
export function watchEdits(element: Element): void {
  const root = unshadowed(element).getRootNode();
  root.addEventListener('input', onInput, true);
  root.addEventListener('reset', onReset, true);
}
