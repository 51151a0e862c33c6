import { watchContent } from '../dom/content.js';
import { Sheet } from '../dom/sheet.js';
import { unshadowed } from '../dom/unshadowed.js';
import { BoxWatcher } from '../dom/watch-boxes.js';
import type { FluxElement } from '../element/element.js';
import { $addStyles } from '../element/hooks.js';

const childrenOf = (element: Element): Element[] => [...unshadowed(element).children];

/** Whether it takes a place in the row. A wrapper does if what it wraps does. */
function isInRow(element: Element): boolean {
  const { display, position } = getComputedStyle(element);
  if (display === 'none' || position === 'fixed' || position === 'absolute') return false;
  const isWrapper = display === 'contents' || /^flux-(tooltip|dropdown)$/.test(unshadowed(element).localName);
  return !isWrapper || childrenOf(element).some(isInRow);
}

/** For an element with `fused-row.css`: gives the round ends to the first and last of the children that show. */
export class FusedRow {
  readonly #host: FluxElement;
  readonly #sheet = new Sheet();
  #rules = '';

  constructor(host: FluxElement) {
    this.#host = host;
    const elements = (): Element[] => {
      watchContent(host, host);
      return [host, ...host.children];
    };
    new BoxWatcher(host, { elements, read: () => this.#read() });
  }

  #read(): (() => void) | undefined {
    const shown = childrenOf(this.#host).map(isInRow);
    const [first, last] = [shown.indexOf(true) + 1, shown.lastIndexOf(true) + 1];
    const rules =
      (first > 1 ? `::slotted(:nth-child(${first})){--_start-corner:inherit;--_start-border:inherit}` : '') +
      (last < shown.length ? `::slotted(:nth-child(${last})){--_end-corner:inherit;--_divider:inherit}` : '');
    if (rules === this.#rules) return undefined;
    return () => {
      this.#sheet.replace((this.#rules = rules));
      this.#host[$addStyles](this.#sheet);
    };
  }
}
