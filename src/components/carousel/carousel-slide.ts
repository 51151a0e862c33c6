import { html, nothing, type CSSResultGroup } from 'lit';
import { FluxElement } from '../../element/element.js';
import { Parent } from '../../element/relations.js';
import styles from './carousel-slide.css';
import { $label } from './hooks.js';
import { slideRelation } from './relations.js';

/**
 * One slide of a carousel. It is as wide as that, unless a class gives it a width.
 *
 * @slot - Anything.
 */
export class FluxCarouselSlide extends FluxElement {
  static override styles: CSSResultGroup = styles;

  #label = '';

  constructor() {
    super();
    new Parent(this as FluxCarouselSlide, slideRelation, 'flux-carousel');
  }

  /** Takes its name, which is its number, from the carousel. */
  [$label](label: string): void {
    if (label !== this.#label) this.requestUpdate();
    this.#label = label;
  }

  protected override render(): unknown {
    return html`<div role="group" aria-label=${this.#label || nothing}><slot></slot></div>`;
  }
}
