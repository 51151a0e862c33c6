import { unshadowed } from './unshadowed.js';

/** The parent in the tree as it is rendered, through slots and shadow roots. */
export function renderedParent(node: Node): Node | null {
  const { assignedSlot, parentNode } = unshadowed(node as Element);
  return assignedSlot ?? parentNode ?? (node instanceof ShadowRoot ? node.host : null);
}

/** A node and all that is around it, innermost first, as in the path of an event. */
export function pathOf(node: Node | null): Node[] {
  const path: Node[] = [];
  for (; node; node = renderedParent(node)) path.push(node);
  return path;
}

/** Whether this is an element that matches the selector. It takes any stop of an event's path. */
export const isMatch = (target: unknown, selector: string): boolean =>
  target instanceof Element && unshadowed(target).matches(selector);

/** Whether `first` comes before `second` in the document, and does not contain it. */
export const precedes = (first: Node, second: Node): boolean =>
  first.compareDocumentPosition(second) === Node.DOCUMENT_POSITION_FOLLOWING;

/** The elements that a list of ids names, in the tree that `element` is in. */
export const elementsByIds = (element: Element, ids: string | null | undefined): HTMLElement[] =>
  ids?.split(/\s+/).flatMap((id) => (element.getRootNode() as Document).getElementById?.(id) ?? []) ?? [];

/** The form that an element's `form` attribute names, or else the one around it. */
export function formOwnerOf(element: Element): HTMLFormElement | null {
  const id = element.getAttribute('form');
  const form = id === null ? element.closest('form') : elementsByIds(element, id)[0];
  return form instanceof HTMLFormElement ? form : null;
}

/** Writes the `form` attribute, for a framework that assigns an id or a form to the property. */
export function assignForm(element: Element, id: HTMLFormElement | string | null): void {
  if (id == null) element.removeAttribute('form');
  else element.setAttribute('form', typeof id === 'string' ? id : unshadowed(id).id);
}

/** The focused element, however deep in shadow roots. */
export function focusedElement(): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

export const hasFocusWithin = (node: Node): boolean => pathOf(focusedElement()).includes(node);

export const isRtl = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';
