import type { CSSResultGroup } from 'lit';
import { FluxElement } from '../../element/element.js';
import { $afterRender } from '../../element/hooks.js';
import { Parent } from '../../element/relations.js';
import { withKbd } from '../../patterns/props/kbd.js';
import styles from './tooltip-content.css';
import { contentRelation } from './tooltip.js';

/**
 * Rich content for the `flux-tooltip` that it is a child of.
 *
 * @slot - The content.
 * @attr kbd - A shortcut hint after the content.
 */
export class FluxTooltipContent extends withKbd(FluxElement) {
  static override styles: CSSResultGroup = styles;

  readonly #tooltip = new Parent(this, contentRelation, 'flux-tooltip');

  override [$afterRender](): void {
    this.#tooltip.notify();
  }
}
