import type { Aria } from '../a11y/aria.js';
import { AriaContribution } from '../a11y/contributed-aria.js';
import { isFocusable } from '../a11y/focusable.js';
import { watchContent } from '../dom/content.js';
import { isMatch } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { afterUpgrade, awaitsUpgrade } from '../dom/upgrade.js';
import type { FluxElement } from '../element/element.js';

const nativelyFocusable = 'button,a[href],input,select,textarea,summary,[tabindex]';

export const takesFocus = (element: Element): boolean => isFocusable(element) || isMatch(element, nativelyFocusable);

/** The control that a wrapper such as a dropdown or a tooltip is around, and the ARIA that the wrapper gives it. */
export class Trigger {
  readonly #host: FluxElement;
  readonly #isPanel: (child: Element) => boolean;
  readonly #aria = new AriaContribution();

  constructor(host: FluxElement, isPanel: (child: Element) => boolean = () => false) {
    this.#host = host;
    this.#isPanel = isPanel;
  }

  /** The wrapper's first child that is not its panel. */
  get child(): HTMLElement | undefined {
    let child = this.#host.firstElementChild;
    while (child && this.#isPanel(child)) child = unshadowed(child).nextElementSibling;
    return (child as HTMLElement | null) ?? undefined;
  }

  /** The first element that takes the focus, in that child or else the child itself. */
  get element(): HTMLElement | undefined {
    const { child } = this;
    return !child || takesFocus(child)
      ? child
      : ([...unshadowed(child).querySelectorAll<HTMLElement>('*')].find(takesFocus) ?? child);
  }

  /** Call at each update of the host. `aria` is for an element that has a role to bear it. */
  setAria(aria: (element: HTMLElement, isControl: boolean) => Aria | undefined): void {
    const host = this.#host;
    const { element } = this;
    watchContent(host, host);
    if (element && awaitsUpgrade(element)) afterUpgrade(element, () => host.requestUpdate());
    else this.#aria.set(element, element && aria(element, takesFocus(element)));
  }
}
