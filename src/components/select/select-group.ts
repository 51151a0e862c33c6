import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { text } from '../../element/attributes.js';
import { withDisabled } from '../../element/disabled.js';
import { FluxElement } from '../../element/element.js';
import { $setState } from '../../element/hooks.js';
import { $show } from './hooks.js';
import styles from './select-group.css';

/**
 * Options under a heading. It hides while a search leaves none of them.
 *
 * @slot - The options.
 * @csspart label - The heading.
 * @attr disabled - None of its options can be chosen.
 */
export class FluxSelectGroup extends withDisabled(FluxElement) {
  static override styles: CSSResultGroup = styles;

  /** The heading. */
  @text() label!: string;

  [$show](shown: boolean): void {
    this[$setState]('shown', shown);
  }

  protected override render(): TemplateResult {
    return html`<div role="group" aria-label=${this.label}>
      <div id="label" part="label" aria-hidden="true">${this.label}</div>
      <slot></slot>
    </div>`;
  }
}
