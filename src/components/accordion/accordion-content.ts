import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { FluxElement } from '../../element/element.js';
import { $renderNow, $setState } from '../../element/hooks.js';
import { Parent } from '../../element/relations.js';
import { $revealContent } from '../../forms/hooks.js';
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

  /** Opens the item at once, for a match of find-in-page or for a control that is in error. */
  [$revealContent](): void {
    const item = this.#item.element;
    if (!item || item.expanded) return;
    item.expanded = true;
    this[$renderNow]();
    // The content can take the focus, and be scrolled to, only when it has arrived.
    for (const transition of this.shadowRoot!.firstElementChild!.getAnimations?.() ?? []) transition.finish();
  }

  protected override render(): TemplateResult {
    const item = this.#item.element;
    const closed = item && !item.expanded;
    const findable = item && !item.disabled && 'onbeforematch' in HTMLElement.prototype;
    this[$setState]('closed', closed);
    return html`<div hidden=${closed ? (findable ? 'until-found' : '') : nothing} @beforematch=${this[$revealContent]}><slot></slot></div>`;
  }
}
