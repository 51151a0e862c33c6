import { flag } from '../../element/attributes.js';
import { $partRole } from './hooks.js';
import { TablePart } from './table-part.js';

/**
 * The header row of a table.
 *
 * @slot - The columns.
 */
export class FluxTableColumns extends TablePart {
  /** Keeps the row in view while the table, or the page, scrolls. */
  @flag() sticky!: boolean;

  get [$partRole](): string {
    return 'row';
  }
}
