import { isAbsent, isCategorical, type Column } from '../../table/columns/column';
import { hasTwoValues } from '../encoding/response';

/** Fewer rows than these, or than so many for each value, can agree by chance. */
const FEWEST = { rows: 12, eachValue: 4 };
/** What rounding may leave of 1 − r², as between one price in two currencies. */
const ROUNDING = 1e-6;

const cellsOf = (column: Column): ArrayLike<number> =>
  isCategorical(column) ? column.codes : column.values;

function isOneToOne(a: ArrayLike<number>, b: ArrayLike<number>, rows: number[]): boolean {
  const [forward, back] = [new Map<number, number>(), new Map<number, number>()];
  for (const row of rows) {
    if ((forward.get(a[row]) ?? b[row]) !== b[row] || (back.get(b[row]) ?? a[row]) !== a[row])
      return false;
    if (forward.set(a[row], b[row]).size * FEWEST.eachValue > rows.length) return false;
    back.set(b[row], a[row]);
  }
  return forward.size > 1;
}

function isLinear(a: (row: number) => number, b: (row: number) => number, rows: number[]): boolean {
  let [sumA, sumB, aa, bb, ab] = [0, 0, 0, 0, 0];
  const [a0, b0, { length }] = [a(rows[0]), b(rows[0]), rows];
  for (const row of rows) {
    const x = a(row) - a0, y = b(row) - b0; // prettier-ignore
    sumA += x;
    sumB += y;
    aa += x * x;
    bb += y * y;
    ab += x * y;
  }
  return (
    (ab - (sumA * sumB) / length) ** 2 / ((aa - sumA ** 2 / length) * (bb - sumB ** 2 / length)) >
    1 - ROUNDING
  );
}

/** Whether a column is the response under other labels, in other units, or as a logarithm. A few thousand rows settle it. */
export function restates(column: Column, response: Column): boolean {
  const [a, b, rows] = [cellsOf(column), cellsOf(response), [] as number[]];
  const { length } = response.values;
  for (let row = 0, stride = Math.ceil(length / 5_000); row < length; row += stride)
    if (!isAbsent(column, row) && !isAbsent(response, row)) rows.push(row);
  if (rows.length < FEWEST.rows) return false;
  if (isCategorical(column) || isCategorical(response) || hasTwoValues(response))
    return isOneToOne(a, b, rows);
  const [x, y] = [a, b].map(
    (cells) =>
      (row: number): number =>
        cells[row],
  );
  const [logX, logY] = [a, b].map(
    (cells) =>
      (row: number): number =>
        Math.log(cells[row]),
  );
  return isLinear(x, y, rows) || isLinear(logX, y, rows) || isLinear(x, logY, rows);
}
