import { $control } from '../../a11y/hooks.js';
import { elementsByIds } from '../../dom/tree.js';
import { keyword, text } from '../../element/attributes.js';
import { $afterRender } from '../../element/hooks.js';
import type { ElementClass } from '../../element/mixin.js';
import type { Focusable } from '../../a11y/focusable.js';
import { $linkInvoker } from './hooks.js';

/**
 * Lets a press work a popover or a dialog, as a native button's does.
 *
 * @attr {string} popovertarget - The id of a native popover that a press toggles.
 * @attr {string} commandfor - The id of the element that takes the `command`, such as a `flux-modal`.
 */
export function withInvoking<T extends ElementClass<Focusable>>(Base: T) {
  abstract class WithInvoking extends Base {
    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, 'popovertarget', 'commandfor'];
    }

    /** What a press does to the popover. */
    @keyword(['toggle', 'show', 'hide'], { attribute: 'popovertargetaction' })
    popoverTargetAction!: 'toggle' | 'show' | 'hide';

    /** What a press asks of `commandForElement`, such as `show-modal` or `close`. */
    @text() command!: string;

    /** The elements that were assigned, by attribute. It is made when the element first has a target. */
    #assigned?: Map<string, Element>;

    /** The popover that a press toggles. */
    get popoverTargetElement(): Element | null {
      return this.#target('popovertarget');
    }

    set popoverTargetElement(target: Element | null) {
      this.#assign('popovertarget', target);
    }

    /** The element that takes the `command`. */
    get commandForElement(): Element | null {
      return this.#target('commandfor');
    }

    set commandForElement(target: Element | null) {
      this.#assign('commandfor', target);
    }

    #target(name: string): Element | null {
      const id = this.getAttribute(name);
      return (id === '' ? this.#assigned?.get(name) : elementsByIds(this, id)[0]) ?? null;
    }

    #assign(name: string, target: Element | null): void {
      if (!target) return this.removeAttribute(name);
      this.setAttribute(name, '');
      (this.#assigned ??= new Map()).set(name, target);
    }

    override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
      super.attributeChangedCallback(name, old, value);
      if (name === 'popovertarget' || name === 'commandfor') this.#assigned ??= new Map();
    }

    override [$afterRender](): void {
      super[$afterRender]();
      this[$linkInvoker]();
    }

    /** The native button does the work, but an id does not reach out to the page. */
    [$linkInvoker](): void {
      if (!this.#assigned || !this[$control]) return;
      const { popoverTargetElement, popoverTargetAction, commandForElement, command } = this;
      Object.assign(this[$control], { popoverTargetElement, popoverTargetAction, commandForElement, command });
    }
  }
  return WithInvoking;
}
