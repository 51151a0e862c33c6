import type { ReactiveController } from 'lit';
import { createResizeObserver } from '../../dom/platform.js';
import type { FluxElement } from '../../element/element.js';
import { $setState } from '../../element/hooks.js';
import { travelMark } from './travel-mark.js';

/** How much of its neighbour shows beside the chosen item, in pixels. */
const peek = 32;

/**
 * A row of tabs or segments with one chosen. It keeps that one in view, moves the mark to it, and gives the host the
 * states `more-before` and `more-after` while there is more to scroll to.
 */
export class Strip implements ReactiveController {
  readonly #host: FluxElement;
  #scroller?: HTMLElement;
  #chosen?: HTMLElement;
  #resizes?: ResizeObserver;

  constructor(host: FluxElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Call after each render. `travels` says whether the mark moves from the last chosen item. */
  show(scroller: HTMLElement, chosen: HTMLElement | undefined, travels: boolean): void {
    const before = this.#chosen;
    this.#chosen = chosen;
    this.#scroller = scroller;
    if (!this.#host.isConnected) return;
    scroller.addEventListener('scroll', this.#markEdges);
    this.#resizes ??= createResizeObserver(() => {
      this.#reveal();
      this.#markEdges();
    });
    // Observing afresh brings a call after the next layout.
    if (chosen !== before) this.#resizes?.disconnect();
    for (const box of [scroller, chosen]) if (box) this.#resizes?.observe(box);
    if (travels && before && chosen && chosen !== before) travelMark(before, chosen);
  }

  hostConnected(): void {
    // At first this is called from the host's own update.
    if (this.#scroller) this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#resizes?.disconnect();
    this.#chosen = undefined;
  }

  readonly #markEdges = (): void => {
    const { scrollLeft, clientWidth, scrollWidth } = this.#scroller!;
    const scrolled = Math.abs(scrollLeft);
    this.#host[$setState]('more-before', scrolled > 1);
    this.#host[$setState]('more-after', scrolled + clientWidth < scrollWidth - 1);
  };

  /** Scrolls the strip, and not the page. */
  #reveal(): void {
    const scroller = this.#scroller!;
    const [strip, item] = [scroller.getBoundingClientRect(), this.#chosen?.getBoundingClientRect()];
    if (!item) return;
    scroller.scrollLeft += Math.min(item.left - strip.left - peek, 0) || Math.max(item.right - strip.right + peek, 0);
  }
}
