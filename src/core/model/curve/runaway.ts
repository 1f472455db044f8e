import { stage, type Progress } from '../../progress';
import { dot, type Vector } from '../../vectors';
import type { CurveProblem } from './problem';
import { projectionOf } from './search/projection';
import { descend } from './squares';
import type { Uncertainty } from './uncertainty';

/** A fit is about as good if its sum of squares is greater by less than so many variances: χ² at 95%. */
export const AS_GOOD = 3.84;
const FACTORS = [5, 30, 1000];
const ITERATIONS = 60;

export const isLoose = (value: number, error: number | null): boolean =>
  error !== null && error > 0.3 * Math.abs(value);

/** The parameters that can grow a thousandfold, while the others make up for it, and fit about as well. */
export function* runaways(
  problem: CurveProblem,
  x: Vector,
  { standardErrors, residuals, noise }: Uncertainty,
): Progress<number[]> {
  const most = dot(residuals, residuals) + AS_GOOD * noise ** 2;
  const found: number[] = [];
  for (const [j, error] of standardErrors.entries()) {
    if (!isLoose(x[j], error)) continue;
    let [point, isFree] = [x, true];
    // A value near 0 is moved by its error, so that the test does not pass for want of a real change.
    const size =
      Math.sign(x[j]) * Math.max(Math.abs(x[j]), Math.min(error ?? 0, 1e3 * Math.abs(x[j])));
    for (const value of FACTORS.map((factor) => factor * size)) {
      isFree &&= value !== 0 && value > problem.bounds[j][0] && value < problem.bounds[j][1];
      if (!isFree) break;
      const held = { ...problem, bounds: problem.bounds.with(j, [value, value]) };
      const projection = projectionOf(held);
      const limits = { bounds: held.bounds, tolerance: 1e-6 };
      const end = yield* stage(
        descend(projection, point, ITERATIONS, limits),
        j / x.length,
        j / x.length,
      );
      [point, isFree] = [projection.completed(end.x), end.sse <= most];
    }
    if (isFree) found.push(j);
  }
  return found;
}
