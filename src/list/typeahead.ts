import { isComposing } from '../dom/composing.js';
import { fold } from './fold.js';
import { hasModifier } from './keys.js';

const patience = 700;

/** Finds an item by the first letters of its label, as they are typed. */
export class Typeahead<T> {
  #typed = '';
  #lastKey = -Infinity;

  constructor(readonly labelOf: (item: T) => string) {}

  /** The item that the letters so far lead to. A key that counts as one of them is cancelled. */
  itemForKey(event: KeyboardEvent, items: readonly T[], current: T | undefined): T | undefined {
    if ([...event.key].length !== 1 || hasModifier(event) || isComposing(event)) return undefined;
    if (event.timeStamp - this.#lastKey > patience) this.#typed = '';
    const typed = this.#typed + fold(event.key);
    if (typed === ' ') return undefined;

    // One letter, however often it is pressed, steps through the items that start with it.
    const steps = new Set(typed).size === 1;
    const start = Math.max(items.indexOf(current as T) + +steps, 0);
    const prefix = steps ? [...typed][0]! : typed;
    const match = [...items.slice(start), ...items.slice(0, start)].find((item) =>
      fold(this.labelOf(item)).startsWith(prefix),
    );
    // A space that continues no label is a press.
    if (!match && event.key === ' ') return undefined;
    this.#typed = typed;
    this.#lastKey = event.timeStamp;
    event.preventDefault();
    return match;
  }
}
