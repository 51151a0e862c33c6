import { html } from 'lit';
import { watchContent } from '../../dom/content.js';
import { text } from '../../element/attributes.js';
import { SelectPartElement } from './part.js';

/**
 * What a select says when no option matches.
 *
 * @slot - The message. With `slot="empty"` on this element, any content.
 */
export class FluxSelectOptionEmpty extends SelectPartElement {
  /** What it says instead while the select is loading. */
  @text() whenLoading!: string;

  protected override render(): unknown {
    watchContent(this, this);
    return this.slot && html`<slot></slot>`;
  }
}
