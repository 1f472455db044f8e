import { quantile, sum } from '../../arrays';
import { stage, type Progress } from '../../progress';
import type { Vector } from '../../vectors';
import type { CurveProblem } from './problem';
import { descend, squaresOf, type Descent } from './squares';

const REWEIGHTINGS = 300;

export const absoluteLoss = (residuals: Float64Array): number => sum(residuals.map(Math.abs));

/** The weights under which squares add up to the absolute loss at `x`. A residual under `floor` times their median counts as that. */
export function reweighted(problem: CurveProblem, x: Vector, floor: number): CurveProblem {
  const sizes = squaresOf(problem).residuals(x).map(Math.abs);
  const least = floor * (quantile(sizes.toSorted(), 0.5) || sum(sizes) / sizes.length || 1);
  return {
    ...problem,
    weights: problem.weights.map((weight, i) => weight / Math.sqrt(Math.max(sizes[i], least))),
  };
}

/** Iteratively reweighted least squares. In the result, `sse` holds the absolute loss. */
export function* leastAbsolute(problem: CurveProblem, start: Vector): Progress<Descent> {
  const squares = squaresOf(problem);
  let [x, loss] = [start, absoluteLoss(squares.residuals(start))];
  for (let round = 0; round < REWEIGHTINGS; round++) {
    const floor = Math.max(1e-8, 0.7 ** round);
    const share = round / REWEIGHTINGS;
    ({ x } = yield* stage(
      descend(squaresOf(reweighted(problem, x, floor)), x, 3, problem),
      share,
      share,
    ));
    const before = loss;
    loss = absoluteLoss(squares.residuals(x));
    if (floor < 1e-6 && !(before - loss > 1e-9 * loss)) break;
  }
  return { x, sse: loss, hasConverged: Number.isFinite(loss) };
}

/** What stands for σ in the standard errors of a median: 1 / 2f(0), with the density f from the quantiles around 0. */
export function medianScale(residuals: Float64Array, parameters: number): number {
  // As many residuals as there are parameters are zero by construction.
  const sorted = residuals
    .toSorted((a, b) => Math.abs(a) - Math.abs(b))
    .slice(parameters)
    .sort();
  const half = Math.min(0.45, 0.65 * sorted.length ** -0.2);
  return (quantile(sorted, 0.5 + half) - quantile(sorted, 0.5 - half)) / (4 * half);
}
