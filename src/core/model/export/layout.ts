import type { Column } from '../table/columns/column';
import type { TableFormat } from '../table/format';
import type { Table } from '../table/read-table';
import type { ModelChoice } from '../terms/model-choice';
import { findColumn } from '../table/roles';
import { marksIn } from '../terms/encoding/marks';

export interface ColumnLayout extends Pick<Column, 'name' | 'kind' | 'hasMergedSpellings'> {
  place: number;
  marks: string[];
}

/** Where a fit's cells are in the file, so that another program can find them. */
export interface Layout {
  format: TableFormat;
  firstLine: number;
  /** Rows that are not data, or that the user left out, counted from 0 without the blank ones. */
  setAside: number[];
  /** The response, then the predictors in the table's order. */
  columns: ColumnLayout[];
}

export function layoutOf(table: Table, choice: ModelChoice): Layout {
  const { response, predictors, omit = [], na = [] } = choice;
  const chosen = new Set(predictors.map((name) => findColumn(table, name)));
  const omitted = omit.map((line) => table.lines.indexOf(line)).filter((row) => row >= 0);
  return {
    format: table.format,
    firstLine: table.lines[0],
    setAside: [...new Set([...table.unread.keys(), ...omitted])],
    columns: [findColumn(table, response), ...table.columns.filter((one) => chosen.has(one))].map(
      (column) => ({
        name: column.name,
        kind: column.kind,
        hasMergedSpellings: column.hasMergedSpellings,
        place: column.place ?? table.columns.indexOf(column),
        marks: marksIn(table, column, na),
      }),
    ),
  };
}
