import type { CSSResultGroup } from 'lit';
import { text } from '../../element/attributes.js';
import { Parent } from '../../element/context.js';
import { FluxElement } from '../../element/element.js';
import styles from './tooltip-content.css';
import { contentRelation } from './tooltip.js';

/**
 * Rich content for the `flux-tooltip` that it is a child of.
 *
 * @slot - The content.
 */
export class FluxTooltipContent extends FluxElement {
  static override styles: CSSResultGroup = styles;

  /** A shortcut hint after the content. */
  @text() kbd!: string;

  readonly #tooltip = new Parent(this, contentRelation, 'flux-tooltip');

  protected override updated(): void {
    this.#tooltip.notify();
  }
}
