import { maxBy, range } from '../../arrays';
import type { Fit } from '../validation/fit';
import { solveRidge } from '../fit/penalties/ridge/ridge';
import { toCoefficients } from '../fit/solution';
import { along, dot, minus, times, transform, type Vector } from '../../vectors';
import { windowAround, type MapPoint, type Plane, type Problem } from '../../optimize/problem';

/** A fit without its rows and its path, which are slow to send to a worker and are not needed here. */
export type BareFit = Omit<Fit, 'sample' | 'path'>;

/**
 * Intercept against slope shows a valley too thin to see. The map's axes are instead the weightiest
 * coefficient and the mean prediction, and any other coefficients are held at their optimum.
 */
function ridgePlane(fit: BareFit, hessian: Vector[], optimum: Vector, least: number): Plane {
  const { means, deviations, shifts, divisors } = fit.scaling;
  const unpenalized = solveRidge(fit, 0).coefficients;
  const terms = range(optimum.length).slice(1);
  const term = terms.length > 0 ? maxBy(terms, (i) => Math.abs(unpenalized[i]) * deviations[i]) : 0;
  const meanRow = means.map((mean, i) => (mean - shifts[i]) / divisors[i]);
  const project = (x: Vector): MapPoint => [x[term] / divisors[term], dot(meanRow, x)];
  const zero = times(0, optimum);
  const up = zero.with(0, 1);
  const across = times(divisors[term], along(zero.with(term, 1), -meanRow[term], up));
  const [center, curvature] = [
    project(optimum),
    [across, up].map((v) => transform([across, up], transform(hessian, v))),
  ];
  return {
    axes: [
      `Coefficient of ${fit.terms[term - 1] ?? 'the intercept'}`,
      `Mean prediction of ${fit.choice.response}`,
    ],
    window: windowAround([[0, 0], center, [unpenalized[term], fit.responseMean]]),
    project,
    startAt: ([x, y]) => along(times(x, across), y, up),
    height(point): number {
      const offset = minus(point, center);
      return least + dot(offset, transform(curvature, offset)) / 2;
    },
  };
}

/** ‖y − Xβ‖² + λ‖β‖², from the fit's reduced design, so that its cost does not grow with the rows. */
export function ridgeProblem(fit: BareFit, lambda: number): Problem {
  const { matrix, target } = fit.reduced;
  const { variables: optimum, objective } = solveRidge(fit, lambda);
  const columns = optimum.map((_, j) => matrix.map((row) => row[j]));
  const penalties = optimum.map((_, j) => (j > 0 || fit.penalizeIntercept ? lambda : 0));
  const residuals = (x: Vector): Vector => minus(transform(matrix, x), target);
  const pull = (x: Vector): Vector => x.map((value, j) => penalties[j] * value);
  const hessian = columns.map((a, i) =>
    columns.map((b, j) => 2 * (dot(a, b) + (i === j ? penalties[i] : 0))),
  );
  return {
    value(x): number {
      const r = residuals(x);
      return fit.leastSse + dot(r, r) + dot(x, pull(x));
    },
    gradient: (x) => times(2, along(transform(columns, residuals(x)), 1, pull(x))),
    hessian: () => hessian,
    start: times(0, optimum),
    minimum: { value: objective, points: [optimum] },
    isConvex: true,
    plane: ridgePlane(fit, hessian, optimum, objective),
    variableNames: ['intercept', ...fit.terms],
    report: (x) => toCoefficients(fit.scaling, x),
    fromReported: (coefficients) =>
      coefficients.map((value, j) =>
        j === 0
          ? value + dot(fit.scaling.shifts.slice(1), coefficients.slice(1))
          : value * fit.scaling.divisors[j],
      ),
  };
}
