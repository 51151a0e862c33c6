import { hasFocusWithin } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';

/** Focuses the first of these that will have it. What is hidden, disabled or gone refuses. */
export function focusFirst(
  candidates: readonly (HTMLElement | null | undefined)[],
  options: FocusOptions = { preventScroll: true },
): void {
  for (const candidate of candidates) {
    if (!candidate || candidate === document.body) continue;
    unshadowed(candidate).focus(options);
    if (hasFocusWithin(candidate)) return;
  }
}
