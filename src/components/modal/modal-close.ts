import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { Parent } from '../../element/context.js';
import { FluxElement } from '../../element/element.js';
import styles from './contents.css';
import { modalRelation } from './modal.js';

/**
 * Closes the modal that it is in when what it wraps is clicked.
 *
 * @slot - A button.
 */
export class FluxModalClose extends FluxElement {
  static override styles: CSSResultGroup = styles;

  readonly #modal = new Parent(this, modalRelation, 'flux-modal');

  constructor() {
    super();
    this.addEventListener('click', () => this.#modal.element?.close());
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
