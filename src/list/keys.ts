import { isComposing } from '../dom/composing.js';
import { isRtl } from '../dom/tree.js';

export interface Navigation {
  /** Which arrow keys move. */
  axis: 'horizontal' | 'vertical' | 'both';
  /** Whether Home and End move. They do not where they belong to a text box. */
  ends?: boolean;
  /** Whether the last item leads on to the first. */
  wrap?: boolean;
}

export const hasModifier = (event: KeyboardEvent): boolean => event.altKey || event.ctrlKey || event.metaKey;

/** 1 for the arrow key that points the way the text runs in `context`, -1 for its opposite, else 0. */
export const inlineStep = ({ key }: KeyboardEvent, context: Element): number =>
  key === 'ArrowRight' || key === 'ArrowLeft' ? ((key === 'ArrowRight') === isRtl(context) ? -1 : 1) : 0;

/**
 * The item that a key leads to from `current`, if it is a key that moves; the event is then cancelled.
 * `items` are those that can be reached, in order.
 */
export function itemForKey<T>(
  event: KeyboardEvent,
  items: readonly T[],
  current: T | undefined,
  { axis, ends = true, wrap = true }: Navigation,
): T | undefined {
  if (hasModifier(event) || event.shiftKey || isComposing(event) || event.defaultPrevented) return undefined;
  const { key } = event;
  const step =
    (axis !== 'horizontal' && +(key === 'ArrowDown') - +(key === 'ArrowUp')) ||
    (axis !== 'vertical' && inlineStep(event, event.target as Element));
  const from = items.indexOf(current as T);

  let item: T | undefined;
  if (step && from < 0) item = items.at(step > 0 ? 0 : -1);
  else if (step) item = wrap ? items.at((from + step) % items.length) : (items[from + step] ?? current);
  else if (ends && (key === 'Home' || key === 'End')) item = items.at(key === 'Home' ? 0 : -1);
  if (item) event.preventDefault();
  return item;
}
