import { html, type TemplateResult } from 'lit';
import { hasContent } from '../../dom/content.js';
import { number, text } from '../../element/attributes.js';
import { renderIcon } from '../../icons/render.js';
import { $isEntry } from '../../list/hooks.js';
import { RowElement } from '../../list/row.js';
import { $offer } from './hooks.js';

/**
 * A last row that offers to create what was searched for. It hides while the query names an option. Listen for its
 * `click`, or for `create` on the select, then add the option and set the value.
 *
 * @slot - The text. Without any, the row offers the query.
 * @csspart icon - The icon.
 */
export class FluxSelectOptionCreate extends RowElement {
  /** How many characters the query needs before the row shows: 1, or with `modal` none. */
  @number({ fallback: null }) minLength!: number | null;

  /** The name of a modal that the row opens. */
  @text() modal!: string;

  #offer = '';

  constructor() {
    super('flux-select');
  }

  override get [$isEntry](): boolean {
    return false;
  }

  [$offer](words: string): void {
    if (words !== this.#offer) this.requestUpdate();
    this.#offer = words;
  }

  protected override render(): TemplateResult {
    // White space in the slot would hide a fallback.
    const words = hasContent(this) ? html`<slot></slot>` : this.#offer;
    return html`${renderIcon(this, 'plus', 'micro')}<div class="text">${words}</div>`;
  }
}
