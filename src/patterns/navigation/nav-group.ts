import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { hasFocusWithin } from '../../dom/tree.js';
import { $afterRender } from '../../element/hooks.js';
import { flag, text } from '../../element/attributes.js';
import type { ElementClass } from '../../element/mixin.js';
import type { DisclosureElement } from '../disclosure/disclosure.js';
import { $startsExpanded } from '../disclosure/hooks.js';
import { $hasButton, $pressed, $renderButton, $showsItems } from './hooks.js';
import styles from './nav-group.css';

/**
 * Links that belong together, under a heading.
 *
 * @slot - The items.
 * @csspart heading - The heading, or the button of an expandable group.
 * @csspart items - The box around the items.
 */
export function navGroup<T extends ElementClass<DisclosureElement>>(Base: T) {
  abstract class NavGroup extends Base {
    static override styles: CSSResultGroup = styles;

    /** The name of the group. */
    @text() heading!: string;

    /** Makes the heading a button that shows and hides the items. It starts open unless `expanded="false"`. */
    @flag() expandable!: boolean;

    override get [$startsExpanded](): boolean {
      return true;
    }

    /** Whether the heading is a button now. */
    get [$hasButton](): boolean {
      return this.expandable && !!this.heading;
    }

    get [$showsItems](): boolean {
      return !this[$hasButton] || this.expanded;
    }

    abstract [$renderButton](): TemplateResult;

    [$pressed](): void {
      this.expanded = !this.expanded;
    }

    override [$afterRender](): void {
      super[$afterRender]();
      const [button, items] = this.shadowRoot!.children;
      if (items && !this[$showsItems] && hasFocusWithin(items)) (button as HTMLElement).focus();
    }

    protected override render(): TemplateResult {
      const { heading } = this;
      const hasButton = this[$hasButton];
      return html`
      ${hasButton ? this[$renderButton]() : heading ? html`<div class="heading" part="heading" aria-hidden="true">${heading}</div>` : nothing}
      <div part="items" role="group" aria-label=${heading || nothing} ?hidden=${!this[$showsItems]}><slot></slot></div>
    `;
    }
  }
  return NavGroup;
}
