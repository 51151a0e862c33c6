import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { Parent } from '../../element/context.js';
import { FluxElement } from '../../element/element.js';
import styles from './accordion-content.css';
import { itemRelation } from './relations.js';

/**
 * What an item shows while it is open.
 *
 * @slot - Anything.
 * @cssstate closed - The content is hidden.
 */
export class FluxAccordionContent extends FluxElement {
  static override styles: CSSResultGroup = styles;

  readonly #item = new Parent(this, itemRelation, 'flux-accordion-item');

  #onMatch(): void {
    this.#item.element!.expanded = true;
  }

  protected override render(): TemplateResult {
    const item = this.#item.element;
    const closed = item && !item.expanded;
    const findable = item && !item.disabled && 'onbeforematch' in HTMLElement.prototype;
    this.setState('closed', closed);
    return html`<div hidden=${closed ? (findable ? 'until-found' : '') : nothing} @beforematch=${this.#onMatch}><slot></slot></div>`;
  }
}
