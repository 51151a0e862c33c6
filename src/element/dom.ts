/** The parent in the tree as it is rendered, through slots and shadow roots. */
export const renderedParent = (node: Node): Node | null =>
  (node as Element).assignedSlot ?? node.parentNode ?? (node instanceof ShadowRoot ? node.host : null);

/** A node and all that is around it, innermost first, as in the path of an event. */
export function pathOf(node: Node | null): Node[] {
  const path: Node[] = [];
  for (; node; node = renderedParent(node)) path.push(node);
  return path;
}

/** The focused element, however deep in shadow roots. */
export function focusedElement(): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

export const hasFocusWithin = (node: Node): boolean => pathOf(focusedElement()).includes(node);

export const isRtl = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';
