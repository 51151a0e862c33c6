/* Between a list's entries and the elements that the page wrote. */
import type { Entry } from '../../list/entries.js';
import type { Option } from './option-collection.js';
import { FluxSelectGroup } from './select-group.js';

const elements = new WeakMap<readonly Entry[], Option[]>();

/** Gives the same array for the same entries, as a live collection asks. */
export function elementsOf(entries: readonly Entry[]): Option[] {
  if (!elements.has(entries))
    elements.set(
      entries,
      entries.map((entry) => entry.element as Option),
    );
  return elements.get(entries)!;
}

export function groupOf(option: Element): HTMLElement | null {
  const parent = option.parentElement;
  return parent instanceof FluxSelectGroup ? parent : option.closest('optgroup,flux-select-group');
}
