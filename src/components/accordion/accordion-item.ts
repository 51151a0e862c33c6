import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { hasFocusWithin } from '../../dom/tree.js';
import { text } from '../../element/attributes.js';
import { withDisabled } from '../../element/disabled.js';
import { $setState } from '../../element/hooks.js';
import { Children, Parent } from '../../element/relations.js';
import { DisclosureElement } from '../../patterns/disclosure/disclosure.js';
import { $toggled } from '../../patterns/disclosure/hooks.js';
import styles from './accordion-item.css';
import { $items } from './hooks.js';
import { accordionRelation, itemRelation } from './relations.js';

/**
 * One heading of an accordion, and what it opens.
 *
 * @slot - A `flux-accordion-heading` and a `flux-accordion-content`; or, with `heading`, the content itself.
 * @csspart heading - The heading that the `heading` attribute makes.
 * @csspart content - The content below that heading.
 * @cssstate last - No item follows, so there is no line below it.
 * @attr disabled - Keeps the user from opening or closing it.
 */
export class FluxAccordionItem extends withDisabled(DisclosureElement) {
  static override styles: CSSResultGroup = styles;

  /** Short for a `flux-accordion-heading`. The children are then the content. */
  @text() heading!: string;

  readonly #accordion = new Parent(this, accordionRelation);
  readonly #parts = new Children(this, itemRelation, () => {});

  override [$toggled](): void {
    const heading = this.heading ? this.shadowRoot?.firstElementChild : this.querySelector('flux-accordion-heading');
    if (heading && !this.expanded && hasFocusWithin(this) && !hasFocusWithin(heading)) (heading as HTMLElement).focus();
    this.#accordion.notify();
    this.#updateParts();
  }

  #updateParts(): void {
    for (const part of this.#parts.all) part.requestUpdate();
  }

  protected override render(): TemplateResult {
    this.#updateParts();
    this[$setState]('last', (this.#accordion.element?.[$items].all.at(-1) ?? this) === this);
    return this.heading
      ? html`
          <flux-accordion-heading part="heading">${this.heading}</flux-accordion-heading>
          <flux-accordion-content part="content"><slot></slot></flux-accordion-content>
        `
      : html`<slot></slot>`;
  }
}
