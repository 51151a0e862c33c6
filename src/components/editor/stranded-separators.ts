import { Sheet } from '../../dom/sheet.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { BoxWatcher } from '../../dom/watch-boxes.js';
import type { FluxElement } from '../../element/element.js';
import { $addStyles } from '../../element/hooks.js';

const isSeparator = (item: Element): boolean => unshadowed(item).localName === 'flux-editor-separator';
const isBelow = (box: DOMRect, other: DOMRect): boolean => box.top >= other.bottom;

/** Hides a separator at which a toolbar wraps, since it has nothing to part there. */
export class StrandedSeparators {
  readonly #host: FluxElement;
  readonly #items: () => Element[];
  readonly #sheet = new Sheet();
  #rules = '';
  /** Those that would start a row, and so take no room either. One that ends a row keeps it, or the rows would change. */
  #collapsed: Element[] = [];

  constructor(host: FluxElement, items: () => Element[]) {
    this.#host = host;
    this.#items = items;
    new BoxWatcher(host, {
      elements: () => (items().some(isSeparator) ? [host, ...items()] : []),
      read: () => this.#read(),
    });
  }

  #read(): (() => void) | undefined {
    const items = this.#items();
    const boxes = items.map((item) => unshadowed(item).getBoundingClientRect());
    const isButton = (box: DOMRect, at: number): boolean => box.height > 0 && !isSeparator(items[at]!);
    const collapsed: Element[] = [];
    let rules = '';
    for (const [at, item] of items.entries()) {
      if (!isSeparator(item)) continue;
      const before = boxes.findLast((box, place) => place < at && isButton(box, place));
      const after = boxes.find((box, place) => place > at && isButton(box, place));
      if (!before || !after || !isBelow(after, before)) continue;
      const collapses = this.#collapsed.includes(item) || isBelow(boxes[at]!, before);
      if (collapses) collapsed.push(item);
      const selector = `flux-editor-separator:nth-child(${at + 1})`;
      rules += `${selector},::slotted(${selector}){${collapses ? 'display:none' : 'visibility:hidden'}}`;
    }
    if (rules === this.#rules) return undefined;
    return () => {
      this.#collapsed = collapsed;
      this.#sheet.replace((this.#rules = rules));
      this.#host[$addStyles](this.#sheet);
    };
  }
}
