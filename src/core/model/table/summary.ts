import { range } from '../../arrays';
import { textAt, type Column } from './columns/column';
import type { TableFormat } from './format';
import { TOTALS, type Table } from './read-table';

/** What the page needs to show of a table whose cells stay in the worker. */
export interface TableSummary {
  rows: number;
  format: TableFormat;
  sheets: string[];
  remarks: string[];
  hasTotals: boolean;
  columns: (Pick<Column, 'name' | 'kind'> & {
    preview: (string | number | null)[];
  })[];
}

const PREVIEW_ROWS = 5;

export const summarizeTable = ({
  rows,
  format,
  sheets,
  remarks,
  unread,
  columns,
}: Table): TableSummary => ({
  rows,
  format,
  sheets,
  remarks,
  hasTotals: [...unread.values()].includes(TOTALS),
  columns: columns.map((column) => ({
    name: column.name,
    kind: column.kind,
    preview: range(Math.min(rows, PREVIEW_ROWS)).map(
      (row) =>
        textAt(column, row) ?? (Number.isNaN(column.values[row]) ? null : column.values[row]),
    ),
  })),
});
