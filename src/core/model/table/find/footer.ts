import { range, sum } from '../../../arrays';
import type { Row } from '../cells/cells';
import { textAt, type Column } from '../columns/column';
import { parseDate } from '../columns/date';
import { parseNumber } from '../columns/number';
import { ROUNDING } from './tally';

/** No more rows than this at the end of a table are looked at as notes. */
export const FOOTER_ROWS = 40;
const FEWEST_SUMMED = 3;

/** A note in merged cells is repeated along its row. */
const isNote = ({ cells }: Row): boolean =>
  cells.slice(1).every((cell) => !cell || (cell === cells[0] && cells.length > 2)) &&
  !parseNumber(cells[0]) &&
  !parseDate(cells[0]);

/** Of a table's last rows, the index of the first that is only a note, such as "Source: …". */
export const notesStart = (rows: Row[], width: number): number =>
  width > 1 ? rows.findLastIndex((row) => !isNote(row)) + 1 : rows.length;

/** How near a row's value is to the sum of the other rows, as a share of it. */
function missOfSum({ values }: Column, row: number): number {
  let [total, addends] = [0, 0];
  for (let other = 0; other < values.length; other++) {
    if (other === row || !values[other]) continue;
    total += values[other];
    addends++;
  }
  return addends >= FEWEST_SUMMED && values[row] !== 0
    ? Math.abs(total / values[row] - 1)
    : Infinity;
}

/** Whether a row holds the sums of the others. One column can do so by chance, so it needs a second sign. */
export function isSumOfRest(columns: Column[], row: number): boolean {
  const isBlank = (column: Column, at: number): boolean =>
    Number.isNaN(column.values[at]) && !textAt(column, at);
  const filled = columns.filter(
    ({ kind, values }) => kind === 'number' && !Number.isNaN(values[row]),
  );
  const misses = filled.map((column) => missOfSum(column, row));
  const count = (limit: number): number => sum(misses.map((miss) => Number(miss <= limit)));
  const neighbours = range(FEWEST_SUMMED).map((i) => (row === 0 ? i + 1 : row - i - 1));
  const standsOut = columns.some(
    (column) =>
      (isBlank(column, row) && neighbours.every((at) => !isBlank(column, at))) ||
      /^(?:all|overall|total|gesamt|insgesamt|summe|totaa?le?|ensemble)\b/i.test(
        textAt(column, row) ?? '',
      ),
  );
  if (2 * count(ROUNDING.loose) < filled.length && count(ROUNDING.exact) < 2) return false;
  return count(ROUNDING.loose) >= 2 || (standsOut && count(ROUNDING.loose) === 1);
}
