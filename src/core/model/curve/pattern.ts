import { cached } from '../../cached';
import { dot } from '../../vectors';
import type { CurveProblem } from './problem';

/** In standard deviations of the correlation between independent neighbours. */
const THRESHOLD = 2.8;
/** Residuals this small against the response are rounding. */
const ROUNDING = 1e-11;

const orderOf = cached((values: Float64Array) => {
  const rows = new Int32Array(values.length).map((_, row) => row);
  const isSorted = values.every((value, row) => row === 0 || value >= values[row - 1]);
  return isSorted ? rows : rows.sort((a, b) => values[a] - values[b] || a - b);
});

/** The predictor along which neighbouring residuals are alike beyond chance, if there is one (von Neumann's ratio). */
export function patternIn(
  { columns, response, weights, bounds }: CurveProblem,
  residuals: Float64Array,
): string | undefined {
  const [squares, rows] = [dot(residuals, residuals), residuals.length];
  if (
    residuals.every((value, i) => Math.abs(value) <= ROUNDING * Math.abs(response[i] * weights[i]))
  )
    return undefined;
  for (const [name, values] of columns) {
    const order = orderOf(values);
    let steps = 0;
    for (let i = 1; i < rows; i++) steps += (residuals[order[i]] - residuals[order[i - 1]]) ** 2;
    // Each fitted parameter takes a little of the correlation away.
    const correlation = 1 - steps / (2 * squares) + (bounds.length - 1) / rows;
    if (correlation > 0.1 && correlation * Math.sqrt(rows) > THRESHOLD) return name;
  }
  return undefined;
}
