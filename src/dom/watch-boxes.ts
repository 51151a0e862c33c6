import { createResizeObserver } from './platform.js';

/**
 * Calls back before the next paint, and again whenever one of some elements changes size or shows or hides. It is for
 * what only the page's styles can tell, such as whether a class has hidden a child.
 */
export class BoxWatcher {
  static readonly #due = new Set<BoxWatcher>();

  readonly #read: () => (() => void) | undefined;
  #resizes?: ResizeObserver;
  #elements: readonly Element[] = [];

  /** `read` only reads. If something must change it gives a function for that, which runs after every watcher has read. */
  constructor(read: () => (() => void) | undefined) {
    this.#read = read;
  }

  watch(elements: readonly Element[]): void {
    if (elements.length === this.#elements.length && elements.every((each, at) => each === this.#elements[at])) return;
    this.#elements = elements;
    // A change that was made in the observer's own callback could resize what it observes.
    this.#resizes ??= createResizeObserver(() => this.#schedule());
    if (!this.#resizes) return;
    this.#resizes.disconnect();
    for (const element of elements) this.#resizes.observe(element);
    if (elements.length) this.#schedule();
  }

  #schedule(): void {
    const due = BoxWatcher.#due;
    if (!due.size) {
      requestAnimationFrame(() => {
        const changes = [...due].map((watcher) => watcher.#read());
        due.clear();
        for (const change of changes) change?.();
      });
    }
    due.add(this);
  }
}
