import { unshadowed } from '../dom/unshadowed.js';
import { BoxWatcher } from '../dom/watch-boxes.js';
import type { FluxElement } from '../element/element.js';
import { $setState } from '../element/hooks.js';
import { passMarginOn } from '../element/page-styles.js';
import type { Trigger } from './trigger.js';

/** Firefox cannot tell a width as it was written, so there it goes by Tailwind's classes and the inline style. */
function hasRelativeWidth(element: HTMLElement): boolean {
  const width = element.computedStyleMap?.().get('width')?.toString();
  return width
    ? width.includes('%')
    : /(^| )w-(full|\d+\/\d+)/.test(element.className) || element.style.width.includes('%');
}

/**
 * For an element with `wrapper.css`. Its box would come between the trigger and the page when the trigger is hidden, or
 * takes a share of its container's width, so then it has none.
 */
export class TriggerWrapper {
  readonly #host: FluxElement;
  readonly #trigger: Trigger;
  /** While it has no box, the trigger's tag. */
  #boxlessAround?: string;

  constructor(host: FluxElement, trigger: Trigger) {
    this.#host = host;
    this.#trigger = trigger;
    new BoxWatcher(host, { elements: () => (trigger.child ? [trigger.child] : []), read: () => this.#read() });
  }

  #read(): (() => void) | undefined {
    const { child, element } = this.#trigger;
    const host = this.#host;
    const isHidden = [child, element].some((each) => each && getComputedStyle(each).display === 'none');
    // A wrapper that the page has sized or placed needs its box.
    const isSized = /(^|[ :])(w|size|flex|basis|col|absolute|fixed|grow)\b/.test(host.className) || !!host.style.length;
    const isBoxless = isHidden || (!isSized && !!element && hasRelativeWidth(unshadowed(element)));
    const tag = isBoxless ? unshadowed(child!).localName : undefined;
    if (tag === this.#boxlessAround) return undefined;
    return () => {
      if (tag) passMarginOn(host, `:state(boxless)>${CSS.escape(tag)}`);
      host[$setState]('boxless', (this.#boxlessAround = tag));
    };
  }
}
