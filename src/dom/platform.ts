/*
 * What every supported browser has and the DOMs of test runners, jsdom and happy-dom, lack. Users test their apps on
 * those, so each such feature is used through this file.
 */

/** Whether the DOM draws the page. Where it does not, there are no styles, no layout and no top layer. */
export const hasRendering = (): boolean => typeof CustomStateSet !== 'undefined';

/** Whether the element has a box. */
export const isVisible = (element: Element, options?: CheckVisibilityOptions): boolean =>
  hasRendering() ? element.checkVisibility(options) : element.isConnected && !element.closest('[hidden]');

/** Shows or hides a `popover="manual"` element, unless it is in that state already. */
export function togglePopover(popover: HTMLElement, open: boolean): void {
  // Without a top layer, the attribute would only keep the element hidden.
  if (!hasRendering()) popover.removeAttribute('popover');
  else if (popover.matches(':popover-open') !== open) popover.togglePopover(open);
}

/** Opens a dialog as a modal one, or closes it. */
export function toggleModal(dialog: HTMLDialogElement, open: boolean): void {
  if (!hasRendering()) dialog.toggleAttribute('open', open);
  else if (open) dialog.showModal();
  else dialog.close();
}

export const mediaQuery = (query: string): MediaQueryList | undefined =>
  typeof matchMedia === 'undefined' ? undefined : matchMedia(query);

export const createResizeObserver = (resized: ResizeObserverCallback): ResizeObserver | undefined =>
  hasRendering() ? new ResizeObserver(resized) : undefined;

/** As `Map.groupBy`, which Node.js 20 lacks. */
export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
