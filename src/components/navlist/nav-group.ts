import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { flag, text } from '../../element/attributes.js';
import { DisclosureElement } from '../../element/disclosure.js';
import styles from './nav-group.css';

/**
 * Links that belong together, under a heading.
 *
 * @slot - The items.
 * @csspart heading - The heading, or the button of an expandable group.
 * @csspart items - The box around the items.
 */
export abstract class NavGroup extends DisclosureElement {
  static override styles: CSSResultGroup = styles;

  /** The name of the group. */
  @text() heading!: string;

  /** Makes the heading a button that shows and hides the items. It starts open unless `expanded="false"`. */
  @flag() expandable!: boolean;

  protected override get startsExpanded(): boolean {
    return true;
  }

  /** @internal Whether the heading is a button now. */
  protected get hasButton(): boolean {
    return this.expandable && !!this.heading;
  }

  /** @internal */
  protected get showsItems(): boolean {
    return !this.hasButton || this.expanded;
  }

  /** @internal */
  protected abstract renderButton(): TemplateResult;

  /** @internal */
  protected pressed(): void {
    this.expanded = !this.expanded;
  }

  protected override render(): TemplateResult {
    const { heading, hasButton } = this;
    return html`
      ${hasButton ? this.renderButton() : heading ? html`<div part="heading" aria-hidden="true">${heading}</div>` : nothing}
      <div part="items" role="group" aria-label=${heading || nothing} ?hidden=${!this.showsItems}><slot></slot></div>
    `;
  }
}
