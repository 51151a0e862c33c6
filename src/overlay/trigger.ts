import type { Aria } from '../element/aria.js';
import type { FluxElement } from '../element/element.js';
import { FocusableElement } from '../element/focusable.js';
import { Loan } from '../element/lend-aria.js';
import { watchContent } from '../element/text.js';

const focusable: string = 'button,a[href],input,select,textarea,summary,[tabindex]';

export const takesFocus = (element: Element): boolean =>
  element instanceof FocusableElement || element.matches(focusable);

/** The control that a wrapper such as a dropdown or a tooltip is around, and the ARIA that the wrapper lends it. */
export class Trigger {
  readonly #host: FluxElement;
  readonly #isPanel: (child: Element) => boolean;
  readonly #loan = new Loan();

  constructor(host: FluxElement, isPanel: (child: Element) => boolean = () => false) {
    this.#host = host;
    this.#isPanel = isPanel;
  }

  /** The wrapper's first child that is not its panel. */
  get child(): HTMLElement | undefined {
    let child = this.#host.firstElementChild;
    while (child && this.#isPanel(child)) child = child.nextElementSibling;
    return (child as HTMLElement | null) ?? undefined;
  }

  /** The first element that takes the focus, in that child or else the child itself. */
  get element(): HTMLElement | undefined {
    const { child } = this;
    return !child || takesFocus(child)
      ? child
      : ([...child.querySelectorAll<HTMLElement>('*')].find(takesFocus) ?? child);
  }

  /** Call at each update of the host. `aria` is for an element that has a role to bear it. */
  lend(aria: (element: HTMLElement, isControl: boolean) => Aria | undefined): void {
    const host = this.#host;
    const { element } = this;
    watchContent(host, host);
    if (element?.localName.includes('-') && !element.matches(':defined')) {
      void customElements
        .whenDefined(element.localName)
        .then(() => element.matches(':defined') && host.requestUpdate());
    } else {
      this.#loan.set(element, element && aria(element, takesFocus(element)));
    }
  }
}
