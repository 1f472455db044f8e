import type { Progress } from '../../../../progress';
import { dotBetween, rotateRows, zeros } from '../matrix';
import { triangleOfColumns } from '../qr';
import { choleskyOfCounts, takeOutIndicators } from './counts';
import type { Split } from './split';

function workingColumn(
  { values, center, scale, power }: Split['dense'][number],
  rows: Int32Array,
): Float64Array {
  const column = new Float64Array(rows.length).fill(1);
  for (let k = 0; k < power; k++)
    for (let i = 0; i < rows.length; i++) column[i] *= (values[rows[i]] - center) / scale;
  return column;
}

/** Makes a triangle again of one whose columns were reordered. Rotating neighbours, from the foot up, fills in least. */
function retriangularize(rows: Float64Array[]): void {
  for (let j = 0; j < rows.length; j++)
    for (let i = rows.length - 1; i > j; i--)
      if (rows[i][j] !== 0) rotateRows(rows[i - 1], rows[i], j);
}

/** Takes off a multiple of the intercept, which has the first row alone. */
function centre(triangle: Float64Array[], indicators: Split['indicators']): void {
  for (const { place, center, scale } of indicators) {
    triangle[0][place] -= center * triangle[0][0];
    if (scale !== 1) for (let i = 0; i <= place; i++) triangle[i][place] /= scale;
  }
}

/**
 * What `triangularize` gives for some of the rows, in a time that hardly grows with the number of
 * categories. The indicators are factored from their counts, and what they leave of the other columns
 * by Householder QR. Nothing where that would not be safe.
 */
export function* indicatorTriangle(
  split: Split,
  rows: Int32Array,
): Progress<Float64Array[] | undefined> {
  const factor = choleskyOfCounts(split, rows);
  if (!factor) return undefined;
  const { indicators, dense } = split;
  const size = indicators.length + dense.length;
  const triangle = zeros(size, size);
  factor.forEach((row, k) => {
    for (let j = k; j < row.length; j++) triangle[k][indicators[j].place] = row[j];
  });
  const residuals: Float64Array[] = [];
  for (const one of dense) {
    const column = workingColumn(one, rows);
    const weights = takeOutIndicators(split, rows, factor, column);
    if (!weights) return undefined;
    factor.forEach((row, k) => (triangle[k][one.place] = dotBetween(row, weights, k, row.length)));
    yield residuals.push(column) / dense.length;
  }
  triangleOfColumns(residuals).forEach((row, k) =>
    dense.forEach(({ place }, j) => (triangle[indicators.length + k][place] = row[j])),
  );
  retriangularize(triangle);
  centre(triangle, indicators);
  return triangle;
}
