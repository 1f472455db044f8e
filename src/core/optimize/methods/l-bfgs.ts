// Nocedal and Wright, Numerical Optimization, 2nd edition, algorithms 7.4 and 7.5.
import { along, dot, largestMagnitude, minus, norm, times, type Vector } from '../../vectors';
import { evaluate, lineSearch } from '../line-search';
import type { Iterates, Method, MethodSettings, Objective } from '../method';

const TOLERANCE = 1e-5;
const MEMORY = 10;

/** A step, and the change in the gradient along it. */
interface Pair {
  s: Vector;
  y: Vector;
}

/** The two-loop recursion: the guess at the inverse Hessian, times a vector. The newest pair is first. */
function inverseTimes(pairs: Pair[], vector: Vector): Vector {
  let q = vector;
  const alphas = pairs.map(({ s, y }) => {
    const alpha = dot(s, q) / dot(s, y);
    q = along(q, -alpha, y);
    return alpha;
  });
  const [newest] = pairs;
  const scaled = newest ? times(dot(newest.s, newest.y) / dot(newest.y, newest.y), q) : q;
  return pairs.reduceRight(
    (r, { s, y }, i) => along(r, alphas[i] - dot(y, r) / dot(s, y), s),
    scaled,
  );
}

function* iterate(objective: Objective, start: Vector, { tolerance }: MethodSettings): Iterates {
  let point = evaluate(objective, start);
  let pairs: Pair[] = [];
  yield { x: point.x, value: point.value, move: 'Start' };
  for (;;) {
    if (!point.gradient.every(Number.isFinite)) return 'not-a-number';
    if (largestMagnitude(point.gradient) <= (tolerance ?? TOLERANCE)) return 'converged';
    const direction = times(-1, inverseTimes(pairs, point.gradient));
    const { found, trials } = lineSearch(
      objective,
      point,
      direction,
      pairs.length > 0 ? 1 : 1 / norm(direction),
    );
    if (!found) return 'line-search-failed';
    // The method never forms this matrix. It is only for the picture, which a plane alone has.
    const model =
      start.length === 2
        ? { inverse: [inverseTimes(pairs, [1, 0]), inverseTimes(pairs, [0, 1])] }
        : undefined;
    yield { x: found.x, value: found.value, move: 'Quasi-Newton step', trials, model };
    const pair = { s: minus(found.x, point.x), y: minus(found.gradient, point.gradient) };
    if (dot(pair.s, pair.y) > 0) pairs = [pair, ...pairs.slice(0, MEMORY - 1)];
    point = found;
  }
}

export const lBfgs: Method = {
  name: 'L-BFGS',
  summary: 'BFGS from its last ten steps alone, with no matrix.',
  rescales: true,
  iterate,
};
