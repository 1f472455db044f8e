import { quote } from '../../input-error';
import { checkLimit, LIMITS } from '../../limits';
import type { Progress } from '../../progress';
import type { Cells, Row } from '../../table/cells/cells';
import { checkCalculated, checkUnambiguous, type Column } from '../../table/columns/column';
import type { Heading } from '../../table/find/heading';
import type { TableFormat } from '../../table/format';
import { readTable, type Table } from '../../table/read-table';
import { findColumn } from '../../table/roles';

/** What can be asked of the table to predict. */
export type Answers = Pick<TableFormat, 'sheet' | 'dates' | 'decimal'>;

const READINGS = {
  point: 'with a decimal point',
  comma: 'with a decimal comma',
  'day-first': 'with its day first',
  'month-first': 'with its month first',
};

interface NewTable {
  table: Table;
  /** The answers that bear on a needed column, whether the user or the fitted table gave them. */
  answers: Answers;
  remarks: string[];
}

/** A doubt is settled by the table's own cells, then by the user's answers, and last by the table that was fitted. */
export function* readNewTable(
  source: Cells,
  needed: { name: string; levels?: string[] }[],
  fitted: TableFormat,
  given: Answers,
): Progress<NewTable> {
  const rules = { keepsTotals: true, header: fitted.header || undefined };
  const measured = (table: Table): Column[] =>
    needed.flatMap(({ name, levels }) => (levels ? [] : [findColumn(table, name)]));
  let table = yield* readTable(source, { ...rules, ...given });
  const answers = { ...given, sheet: source.format.sheet };
  const remarks: string[] = [];
  for (const { ambiguity } of measured(table)) {
    if (!ambiguity || answers[ambiguity.of]) continue;
    const { of, cell, line } = ambiguity;
    const answer = fitted[of];
    if (!answer) continue;
    Object.assign(answers, { [of]: answer });
    remarks.push(
      `${quote(cell)} (line ${line}) is read ${READINGS[answer]}, as in the fitted table.`,
    );
  }
  // By itself, "1.234" raises no doubt, but after a table with decimal commas it is a thousand.
  const lacksComma = !table.format.decimal && fitted.decimal === 'comma';
  if (remarks.length > 0 || lacksComma) {
    const decimal = table.format.decimal ?? fitted.decimal;
    table = yield* readTable(source, { ...rules, ...answers, decimal });
  }
  for (const { name } of needed) checkCalculated(findColumn(table, name));
  measured(table).forEach(checkUnambiguous);
  return { table, answers, remarks: [...table.remarks, ...remarks] };
}

function linesSpanned({ cells, written = cells }: Row): number {
  let lines = 1;
  for (const cell of written) if (cell?.includes('\n')) lines += cell.split('\n').length - 1;
  return lines;
}

/** The rows below the header, with a row of no cells for each blank one before the last. */
export function* rowsInPlace(
  source: Cells,
  { firstLine }: Heading,
): Generator<{ rows: Row[]; share: number }> {
  let [next, blanks] = [firstLine, 0];
  for (const chunk of source.chunks()) {
    const rows: Row[] = [];
    for (const row of chunk.rows) {
      if (row.line > next && !source.hasRules) {
        checkLimit('The table', (blanks += row.line - next), LIMITS.tableRows, 'blank rows');
        for (; next < row.line; next++) rows.push({ cells: [], line: next });
      }
      if (row.line >= firstLine) rows.push(row);
      next = Math.max(next, row.line + (source.layout === 'grid' ? 1 : linesSpanned(row)));
    }
    yield { rows, share: chunk.share };
  }
}
