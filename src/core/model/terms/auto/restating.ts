import { clamp } from 'es-toolkit';
import { sum, valuesAt } from '../../../arrays';
import { dot } from '../../../vectors';
import { isAbsent, isCategorical, type Column } from '../../table/columns/column';
import { hasTwoValues } from '../encoding/response';

/** Fewer rows than these, or than so many for each value, can agree by chance. */
const FEWEST = { rows: 12, eachValue: 4 };
/** Of 1 − r²: what is always put down to rounding, and the most that ever is, or two scores out of five would agree. */
const UNEXPLAINED = { always: 1e-6, most: 5e-3 };
/** The variance of rounding is itself uncertain in a small table. */
const ROUNDING_MARGIN = 2;

/** A column on some scale, about its mean, with the variance that its rounding adds there. */
interface Scaled {
  centred: Float64Array;
  rounding: number;
}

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

/** −2 for 1200, and 7 for 1e-7. */
function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return (digits.split('.')[1]?.length ?? 0) - Number(exponent);
}

/** The column as it is, and as a logarithm. */
function scalesOf(cells: ArrayLike<number>, rows: number[]): Scaled[] {
  const values = valuesAt(cells, rows);
  const decimals = values.subarray(0, FEWEST.rows).map(decimalsOf);
  const variance = 100 ** -Math.max(...decimals) / 12;
  const scaled = (own: Float64Array, slopes: number): Scaled => {
    const mean = sum(own) / own.length;
    return { centred: own.map((value) => value - mean), rounding: variance * slopes };
  };
  return [
    scaled(values, 1),
    scaled(values.map(Math.log), sum(values.map((value) => 1 / (value * value))) / values.length),
  ];
}

/** Whether each is a straight line in the other, but for their rounding, as between °C and °F. */
function isLinear(a: Scaled, b: Scaled): boolean {
  const [aa, bb] = [a, b].map(({ centred }) => dot(centred, centred));
  const byRounding = a.centred.length * (a.rounding / aa + b.rounding / bb);
  const allowed = clamp(ROUNDING_MARGIN * byRounding, UNEXPLAINED.always, UNEXPLAINED.most);
  return 1 - dot(a.centred, b.centred) ** 2 / (aa * bb) < allowed;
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
  const [[x, logX], [y, logY]] = [a, b].map((cells) => scalesOf(cells, rows));
  return isLinear(x, y) || isLinear(logX, y) || isLinear(x, logY);
}
