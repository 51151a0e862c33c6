import { $partRole } from './hooks.js';
import { TablePart } from './table-part.js';

/**
 * The body of a table.
 *
 * @slot - The rows.
 */
export class FluxTableRows extends TablePart {
  get [$partRole](): string {
    return 'rowgroup';
  }
}
