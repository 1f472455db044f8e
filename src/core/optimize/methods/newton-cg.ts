// Nocedal and Wright, Numerical Optimization, 2nd edition, algorithm 7.1.
import {
  along,
  dot,
  largestMagnitude,
  minus,
  norm,
  times,
  transform,
  type Vector,
} from '../../vectors';
import { evaluate, lineSearch, type Point } from '../line-search';
import type { Iterates, Method, Objective } from '../method';

type HessianTimes = (v: Vector) => Vector;

const TOLERANCE = 1e-6;
/** The book's ½ stops the inner iterations so early that they crawl along a narrow valley. */
const LOOSEST_FORCING = 0.01;
const ROUNDS_PER_DIMENSION = 5;

/** Solves H p = −g by conjugate gradients, stopping early where H curves the wrong way. */
function newtonDirection(gradient: Vector, hessianTimes: HessianTimes, forcing: number): Vector {
  let p = times(0, gradient);
  let residual = gradient;
  let d = times(-1, gradient);
  let residualSquared = dot(residual, residual);
  const enough = forcing ** 2 * residualSquared;
  for (let j = 0; j < ROUNDS_PER_DIMENSION * p.length && residualSquared > enough; j++) {
    const hd = hessianTimes(d);
    const curvature = dot(d, hd);
    if (!(curvature > 0 && curvature < Infinity)) {
      if (j > 0) return p;
      return curvature < 0 && curvature > -Infinity
        ? times(residualSquared / -curvature, d)
        : times(1 / norm(d), d);
    }
    const alpha = residualSquared / curvature;
    p = along(p, alpha, d);
    residual = along(residual, alpha, hd);
    const next = dot(residual, residual);
    d = along(times(-1, residual), next / residualSquared, d);
    residualSquared = next;
  }
  return p;
}

function newtonCgWith(
  productsAt: (objective: Objective, point: Point) => HessianTimes,
): Method['iterate'] {
  return function* iterate(objective, start, { tolerance }): Iterates {
    let point = evaluate(objective, start);
    yield { x: point.x, value: point.value, move: 'Start' };
    for (;;) {
      if (!point.gradient.every(Number.isFinite)) return 'not-a-number';
      const hessianTimes = productsAt(objective, point);
      const isTiny = (step: Vector): boolean => largestMagnitude(step) <= (tolerance ?? TOLERANCE);
      const forcing = Math.min(LOOSEST_FORCING, Math.sqrt(norm(point.gradient)));
      let direction = newtonDirection(point.gradient, hessianTimes, forcing);
      // A rough solve can miss a long, shallow direction, so only a full one may end the run.
      if (isTiny(direction)) direction = newtonDirection(point.gradient, hessianTimes, 1e-10);
      if (isTiny(direction)) return 'converged';
      const { found, trials } = lineSearch(objective, point, direction, 1);
      if (!found) return 'line-search-failed';
      point = found;
      yield { x: point.x, value: point.value, move: 'Newton step', trials, model: 'hessian' };
    }
  };
}

export const newtonCg: Method = {
  name: 'Newton-CG',
  summary: 'Fits a bowl to nearby gradients, and jumps in.',
  iterate: newtonCgWith((objective, { x, gradient }) => (v) => {
    const h = (Math.sqrt(Number.EPSILON) * (1 + norm(x))) / norm(v);
    return times(1 / h, minus(objective.gradient(along(x, h, v)), gradient));
  }),
};

export const newtonCgWithHessian: Method = {
  name: 'Newton-CG + Hessian',
  summary: 'The same, but given the exact curvature.',
  iterate: newtonCgWith((objective, { x }) => {
    const hessian = objective.hessian(x);
    return (v) => transform(hessian, v);
  }),
};
