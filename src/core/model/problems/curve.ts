import { range, sum } from '../../arrays';
import type { SumOfSquares } from '../../optimize/least-squares/levenberg-marquardt';
import { lengthOf } from '../../optimize/least-squares/triangle';
import { windowAround, type MapPoint, type Problem } from '../../optimize/problem';
import { finish } from '../../progress';
import { along, dot, type Vector } from '../../vectors';
import { absoluteLoss, leastAbsolute } from '../curve/absolute';
import { isFixed, type CurveProblem } from '../curve/problem';
import { descend, squaresOf } from '../curve/squares';

/** At the usual start, each parameter has moved the curve by about this share of the response's spread. */
const OFFSET = 0.4;
const DIFFERENCE = 1e-5;

/**
 * A formula's free parameters, for the methods to race on. Each variable is scaled by its effect on the curve,
 * and the loss by the response's spread, as the general methods' tolerances assume sizes near 1.
 */
export function curveProblem(problem: CurveProblem, fitted: Vector): Problem {
  const { bounds, response, weights, starts, equation } = problem;
  const isSquared = problem.loss === 'squared';
  const own = squaresOf(problem);
  // The rows may be a sample of those that were fitted.
  const best = finish(
    isSquared ? descend(own, fitted, 50, problem) : leastAbsolute(problem, fitted),
  ).x;
  const free = range(best.length).filter((j) => !isFixed(bounds[j]));
  const mean = sum(response) / response.length;
  const spread = lengthOf(response.map((value, i) => (value - mean) * weights[i])) || 1;
  own.residuals(best);
  const lengths = own.jacobian().map(lengthOf);
  const scales = free.map((j) =>
    lengths[j] > 0
      ? Math.min(spread / lengths[j], 1e3 * Math.abs(best[j]) || Infinity)
      : Math.abs(best[j]) || 1,
  );
  const report = (u: Vector): Vector =>
    u.map((value, i) =>
      Math.min(bounds[free[i]][1], Math.max(bounds[free[i]][0], value * scales[i])),
    );
  const fromReported = (x: Vector): Vector => x.map((value, i) => value / scales[i]);

  let at: Vector = [];
  const squares: SumOfSquares = {
    residuals(u): Float64Array {
      const x = report((at = u));
      return own
        .residuals(best.map((value, j) => x[free.indexOf(j)] ?? value))
        .map((residual) => residual / spread);
    },
    jacobian(): Float64Array[] {
      const columns = own.jacobian();
      return report(at).map((value, i) => {
        const factor = value === at[i] * scales[i] ? scales[i] / spread : 0;
        return columns[free[i]].map((slope) => slope * factor);
      });
    },
  };
  function value(u: Vector): number {
    const residuals = squares.residuals(u);
    return isSquared ? dot(residuals, residuals) : absoluteLoss(residuals);
  }
  function gradient(u: Vector): Vector {
    const pulls = squares
      .residuals(u)
      .map((residual) => (isSquared ? 2 * residual : Math.sign(residual)));
    return squares.jacobian().map((column) => dot(column, pulls));
  }

  const optimum = fromReported(free.map((j) => best[j]));
  const startAt = (offset: number): Vector =>
    optimum.map((u, i) => {
      const given = starts[free[i]];
      return given === undefined
        ? u + Math.min(offset, 2 * offset * Math.abs(u) + offset / 4) * (i % 2 ? 1 : -1)
        : given / scales[i];
    });
  const start =
    range(8)
      .map((halvings) => startAt(OFFSET / 2 ** halvings))
      .find((u) => value(u) < 100 * (1 + value(optimum))) ?? startAt(0);
  const project = (u: Vector): MapPoint => [u[0] * scales[0], u.length > 1 ? u[1] * scales[1] : 0];
  const placed = (point: MapPoint, rest: Vector): Vector =>
    rest.map((u, i) => (i < 2 ? point[i] / scales[i] : u));
  const names = free.map((j) => equation.parameters[j]);
  return {
    value,
    gradient,
    hessian: (u) =>
      u.map((_, i) => {
        const [ahead, behind] = [DIFFERENCE, -DIFFERENCE].map((step) =>
          gradient(u.with(i, u[i] + step)),
        );
        return along(ahead, -1, behind).map((change) => change / (2 * DIFFERENCE));
      }),
    squares: isSquared ? squares : undefined,
    valueUnit: isSquared ? spread ** 2 : spread,
    start,
    minimum: { value: value(optimum), points: [optimum] },
    isConvex: false,
    plane: {
      axes: [names[0], names[1] ?? ''],
      window: windowAround(
        [start, optimum, along(optimum, -0.4, along(start, -1, optimum))].map(project),
      ),
      project,
      startAt: (point) => placed(point, start),
      height: (point) => value(placed(point, optimum)),
    },
    variableNames: names,
    report,
    fromReported,
  };
}
