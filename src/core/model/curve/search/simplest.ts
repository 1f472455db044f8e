// A formula often gives one curve for several sets of parameters: a width of either sign, a phase plus 2π.
import { sum } from '../../../arrays';
import { dot, type Vector } from '../../../vectors';
import type { CurveProblem } from '../problem';
import { isAsGood } from './multistart';
import { projectionOf } from './projection';

/** Negative values count against a point, nonlinear ones above all, and so do large ones. */
const awkwardness = (x: Vector, nonlinear: number[]): number =>
  sum(x.map((value, j) => (value < 0 ? (nonlinear.includes(j) ? 1.2 : 1.1) : 0))) +
  sum(nonlinear.map((j) => Math.log1p(Math.abs(x[j])))) / 2;

/** Of the points that fit as well as the first, and their changes of sign and half turns, the one that people would write. */
export function simplest(problem: CurveProblem, points: Vector[]): Vector {
  const projection = projectionOf(problem);
  const { nonlinear } = projection;
  const sseAt = (x: Vector): number => {
    const residuals = projection.residuals(x);
    return dot(residuals, residuals);
  };
  const least = sseAt(points[0]);
  const variantsOf = (x: Vector): Vector[] =>
    nonlinear.flatMap((j) => {
      const turned = x[j] - Math.PI * Math.round(x[j] / Math.PI);
      return [
        ...nonlinear.filter((k) => k >= j).map((k) => x.with(j, -x[j]).with(k, -x[k])),
        ...[-1, 0, 1].map((halves) => x.with(j, turned + halves * Math.PI)),
      ];
    });
  let best = points[0];
  for (let candidates = [...points, ...variantsOf(best)]; ; candidates = variantsOf(best)) {
    const before = best;
    for (const candidate of candidates) {
      const isInside = candidate.every(
        (value, j) => value >= problem.bounds[j][0] && value <= problem.bounds[j][1],
      );
      if (!isInside || !isAsGood(sseAt(candidate), least, problem)) continue;
      const whole = projection.completed(candidate);
      if (awkwardness(whole, nonlinear) < awkwardness(best, nonlinear) - 1e-3) best = whole;
    }
    if (best === before) return best;
  }
}
