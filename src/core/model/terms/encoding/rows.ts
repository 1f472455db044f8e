import { maxBy, sum } from '../../../arrays';
import { quote } from '../../../input-error';
import { isAbsent, textAt, type Column } from '../../table/columns/column';
import { NOTE, TOTALS, type Table } from '../../table/read-table';

export interface Dropped {
  count: number;
  /** Leaves out the rows that are not data at all, such as totals, and those that the user left out. */
  incomplete: number;
  first: { line: number; reason: string }[];
  /** The column with a gap in the most rows. */
  costliest?: { column: string; rows: number };
}

const MOST_LISTED = 1_000;
const OMITTED = 'left out by choice';

function lack(column: Column, row: number): string {
  const text = textAt(column, row);
  const wanted = column.kind === 'date' ? 'date' : 'number';
  return `${column.name} is ${text ? `${quote(text)}, not a ${wanted}` : 'missing'}`;
}

/** Keeps the rows that have all of `needed`. A row with several gaps is blamed on the column that has the most. */
export function splitRows(
  table: Table,
  needed: Column[],
  omittedLines: readonly number[],
): [kept: Int32Array, Dropped] {
  const reasons = new Map(table.unread);
  for (const row of omittedLines.map((line) => table.lines.indexOf(line)))
    if (row >= 0 && !reasons.has(row)) reasons.set(row, OMITTED);
  const isSetAside = new Uint8Array(table.rows);
  for (const row of reasons.keys()) isSetAside[row] = 1;
  const isDropped = isSetAside.slice();
  const costs = needed.map((column) => {
    let rows = 0;
    for (let row = 0; row < table.rows; row++)
      if (isAbsent(column, row) && !isSetAside[row]) rows += isDropped[row] = 1;
    return { column, rows };
  });
  const byCost = costs.toSorted((a, b) => b.rows - a.rows).map(({ column }) => column);

  const kept = new Int32Array(table.rows - sum(isDropped));
  const first: Dropped['first'] = [];
  for (let row = 0, next = 0; row < table.rows; row++) {
    if (!isDropped[row]) kept[next++] = row;
    else if (first.length < MOST_LISTED) {
      const column = byCost.find((candidate) => isAbsent(candidate, row)) ?? needed[0];
      first.push({ line: table.lines[row], reason: reasons.get(row) ?? lack(column, row) });
    }
  }
  const count = table.rows - kept.length;
  const notLost = [...reasons.values()].filter((reason) =>
    [TOTALS, NOTE, OMITTED].includes(reason),
  );
  const { column, rows } = maxBy(costs, (cost) => cost.rows);
  const costliest = rows > 0 ? { column: column.name, rows } : undefined;
  return [kept, { count, incomplete: count - notLost.length, first, costliest }];
}
