import type { CSSResultGroup } from 'lit';
import { text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import group from '../../patterns/fused-row.css';
import { FusedRow } from '../../patterns/fused-row.js';
import styles from './input-group.css';

/**
 * Fuses inputs, selects, buttons, a prefix and a suffix into one row. Label it with a `flux-field` around it.
 *
 * @slot - The parts of the row.
 */
export class FluxInputGroup extends FluxElement {
  static override styles: CSSResultGroup = [group, styles];

  /** The key in a server's errors that concerns the whole row. */
  @text() name!: string;

  constructor() {
    super();
    new FusedRow(this);
  }
}
