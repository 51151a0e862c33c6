import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { createResizeObserver } from './platform.js';

interface Options {
  /** What to watch. It is asked as the host joins the page, and after each of its updates. */
  elements(): readonly Element[];
  /** It only reads. If something must change it gives a function for that, which runs after every watcher has read. */
  read(): (() => void) | undefined;
}

/**
 * Calls back before the next paint, and again whenever one of some elements changes size or shows or hides. It is for
 * what only the page's styles can tell, such as whether a class has hidden a child.
 */
export class BoxWatcher implements ReactiveController {
  static readonly #due = new Set<BoxWatcher>();
  static readonly #byElement = new WeakMap<Element, Set<BoxWatcher>>();
  static #resizes?: ResizeObserver;

  readonly #host: Element;
  readonly #options: Options;
  #elements: readonly Element[] = [];

  constructor(host: Element & ReactiveControllerHost, options: Options) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  hostConnected(): void {
    this.hostUpdated();
  }

  hostUpdated(): void {
    this.#watch(this.#host.isConnected ? this.#options.elements() : []);
  }

  hostDisconnected(): void {
    this.#watch([]);
  }

  /** For a change that no box's size need show. */
  readAgain(): void {
    if (this.#elements.length) this.#schedule();
  }

  #watch(elements: readonly Element[]): void {
    if (elements.length === this.#elements.length && elements.every((each, at) => each === this.#elements[at])) return;
    const byElement = BoxWatcher.#byElement;
    // A change that was made in the observer's own callback could resize what it observes.
    const resizes = (BoxWatcher.#resizes ??= createResizeObserver((entries) => {
      for (const { target } of entries) byElement.get(target)!.forEach((watcher) => watcher.#schedule());
    }));
    if (!resizes) return;
    for (const element of this.#elements) {
      byElement.get(element)!.delete(this);
      if (!byElement.get(element)!.size) resizes.unobserve(element);
    }
    for (const element of (this.#elements = elements)) {
      byElement.set(element, (byElement.get(element) ?? new Set<BoxWatcher>()).add(this));
      resizes.observe(element);
    }
    this.readAgain();
  }

  #schedule(): void {
    const due = BoxWatcher.#due;
    if (!due.size) {
      requestAnimationFrame(() => {
        const changes = [...due].map((watcher) => [watcher, watcher.#options.read()] as const);
        due.clear();
        for (const [watcher, change] of changes) {
          if (!change) continue;
          change();
          // What was read may be undone before this frame's layout, and the observer then sees no change.
          watcher.#schedule();
        }
      });
    }
    due.add(this);
  }
}
