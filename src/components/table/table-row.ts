import { flag, text } from '../../element/attributes.js';
import { $partRole } from './hooks.js';
import { TablePart } from './table-part.js';

/**
 * A row of a table.
 *
 * @slot - The cells.
 */
export class FluxTableRow extends TablePart {
  /** Tells the row from the others, for a morph or for your own script. */
  @text() key!: string;

  /** Keeps the row at the top once it has scrolled there. */
  @flag() sticky!: boolean;

  get [$partRole](): string {
    return 'row';
  }
}
