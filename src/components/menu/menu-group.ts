import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import styles from './menu-group.css';

/**
 * Items that belong together, set off from what comes before by a line.
 *
 * @slot - The items.
 * @csspart heading - The heading.
 */
export class FluxMenuGroup extends FluxElement {
  static override styles: CSSResultGroup = styles;

  /** The group's name, shown above its items. */
  @text() heading!: string;

  protected override render(): TemplateResult {
    const { heading } = this;
    return html`<div role="group" aria-label=${heading || nothing}>
      ${heading ? html`<div class="heading" part="heading" aria-hidden="true">${heading}</div>` : nothing}<slot></slot>
    </div>`;
  }
}
