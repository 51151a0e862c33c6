import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { nativeFlag, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import styles from './select-group.css';

/**
 * Options under a heading. It hides while a search leaves none of them.
 *
 * @slot - The options.
 * @csspart label - The heading.
 */
export class FluxSelectGroup extends FluxElement {
  static override styles: CSSResultGroup = styles;

  /** The heading. */
  @text() label!: string;

  /** None of its options can be chosen. */
  @nativeFlag() disabled!: boolean;

  /** @internal */
  show(shown: boolean): void {
    this.setState('shown', shown);
  }

  protected override render(): TemplateResult {
    return html`<div role="group" aria-label=${this.label}>
      <div id="label" part="label" aria-hidden="true">${this.label}</div>
      <slot></slot>
    </div>`;
  }
}
