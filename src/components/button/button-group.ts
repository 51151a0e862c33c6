import type { CSSResultGroup } from 'lit';
import { FluxElement } from '../../element/element.js';
import group from '../../patterns/fused-row.css';
import { FusedRow } from '../../patterns/fused-row.js';

/**
 * Fuses a row of buttons. A button may sit inside a tooltip or a dropdown.
 *
 * @slot - The buttons.
 */
export class FluxButtonGroup extends FluxElement {
  static override styles: CSSResultGroup = group;

  constructor() {
    super();
    new FusedRow(this);
  }
}
