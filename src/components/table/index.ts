import { define } from '../../element/define.js';
import { FluxTable } from './table.js';
import { FluxTableColumns } from './table-columns.js';
import { FluxTableColumn } from './table-column.js';
import { FluxTableRows } from './table-rows.js';
import { FluxTableRow } from './table-row.js';
import { FluxTableCell } from './table-cell.js';

define({
  'flux-table': FluxTable,
  'flux-table-columns': FluxTableColumns,
  'flux-table-column': FluxTableColumn,
  'flux-table-rows': FluxTableRows,
  'flux-table-row': FluxTableRow,
  'flux-table-cell': FluxTableCell,
});

declare global {
  interface HTMLElementTagNameMap {
    'flux-table': FluxTable;
    'flux-table-columns': FluxTableColumns;
    'flux-table-column': FluxTableColumn;
    'flux-table-rows': FluxTableRows;
    'flux-table-row': FluxTableRow;
    'flux-table-cell': FluxTableCell;
  }
}

export { FluxTable, FluxTableColumns, FluxTableColumn, FluxTableRows, FluxTableRow, FluxTableCell };
