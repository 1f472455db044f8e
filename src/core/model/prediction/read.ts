import { quote } from '../../input-error';
import { checkLimit, LIMITS } from '../../limits';
import { finish, type Progress } from '../../progress';
import type { Cells, Row } from '../table/cells/cells';
import { checkCalculated, checkUnambiguous, type Column } from '../table/columns/column';
import { findHeading, type Heading } from '../table/find/heading';
import type { TableFormat } from '../table/format';
import { readTable, TOTALS, type Table } from '../table/read-table';
import { findColumn } from '../table/roles';
import type { Input } from './new-row';
import { narrowed, tellingRows } from './telling-rows';

/** What can be asked of the table to predict. */
export type Answers = Pick<TableFormat, 'sheet' | 'dates' | 'decimal'>;

const READINGS = {
  point: 'with points for decimals and commas for thousands',
  comma: 'with commas for decimals and points for thousands',
  'day-first': 'with its day first',
  'month-first': 'with its month first',
};

interface NewTable {
  heading: Heading;
  /** Where each input's cells are in a row, and how they are spelled. */
  columns: Map<Input, { place: number; spelling: TableFormat }>;
  /** The answers that bear on a needed column, whether the user or the fitted table gave them. */
  answers: Answers;
  remarks: string[];
}

/** A doubt is settled by the table's own cells, then by the user's answers, and last by the table that was fitted. */
export function* readNewTable(
  source: Cells,
  inputs: Input[],
  fitted: TableFormat,
  given: Answers,
): Progress<NewTable> {
  const rules = { keepsTotals: true, header: fitted.header || undefined };
  const read = (rows: Row[], format: Answers): Table =>
    finish(readTable(narrowed(source, rows), { ...rules, ...format }));
  const opening = read(source.sample, given);
  const heading = findHeading(source, rules.header);
  const { most, isExact } = source.countRows(heading.firstLine);
  if (most > LIMITS.tableRows && isExact()) checkLimit('The table', most, LIMITS.tableRows, 'rows');
  const placeOf = ({ name }: Input): number =>
    heading.left + heading.names.indexOf(findColumn(opening, name).name);
  const places = inputs.map(placeOf);
  const kinds = new Map(
    inputs.flatMap(({ levels, kind }, i) => (levels ? [] : [[places[i], kind] as const])),
  );
  const rows = yield* tellingRows(source, heading, kinds);

  const measured = (table: Table): Column[] =>
    inputs.flatMap(({ name, levels }) => (levels ? [] : [findColumn(table, name)]));
  let table = read(rows, given);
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
  table = read(rows, { ...answers, decimal: table.format.decimal ?? fitted.decimal });
  for (const { name } of inputs) checkCalculated(findColumn(table, name));
  measured(table).forEach(checkUnambiguous);
  const columns: NewTable['columns'] = new Map();
  inputs.forEach((input, i) => {
    const { decimal, dateOrder } = findColumn(table, input.name);
    columns.set(input, { place: places[i], spelling: { decimal, dates: dateOrder } });
  });
  return { heading, columns, answers, remarks: [...table.remarks, ...remarks] };
}

/** A longer table is never held whole, so its totals are not sought. */
const MOST_ROWS_WITH_TOTALS = 100_000;

export function* linesOfTotals(
  source: Cells,
  { firstLine }: Heading,
  { header, keepsTotals }: TableFormat,
): Progress<Set<number>> {
  if (keepsTotals || source.countRows(firstLine).most > MOST_ROWS_WITH_TOTALS) return new Set();
  const { unread, lines } = yield* readTable(source, { header: header || undefined });
  return new Set([...unread].filter(([, reason]) => reason === TOTALS).map(([row]) => lines[row]));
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
