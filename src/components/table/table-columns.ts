import { flag } from '../../element/attributes.js';
import { TablePart } from './table-part.js';

/**
 * The header row of a table.
 *
 * @slot - The columns.
 */
export class FluxTableColumns extends TablePart {
  /** Keeps the row in view while the table, or the page, scrolls. */
  @flag() sticky!: boolean;

  protected get partRole(): string {
    return 'row';
  }
}
