import { range } from '../arrays';
import { textAt, type Column } from './columns/column';
import type { Table, TableFormat } from './read-table';

/** What the page needs to show of a table whose cells stay in the worker. */
export interface TableSummary {
  rows: number;
  format: TableFormat;
  columns: (Pick<Column, 'name' | 'kind' | 'ambiguity'> & {
    preview: (string | number | null)[];
  })[];
}

const PREVIEW_ROWS = 5;

export const summarizeTable = ({ rows, format, columns }: Table): TableSummary => ({
  rows,
  format,
  columns: columns.map((column) => ({
    name: column.name,
    kind: column.kind,
    ambiguity: column.ambiguity,
    preview: range(Math.min(rows, PREVIEW_ROWS)).map(
      (row) =>
        textAt(column, row) ?? (Number.isNaN(column.values[row]) ? null : column.values[row]),
    ),
  })),
});
