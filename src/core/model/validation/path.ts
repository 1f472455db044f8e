import { maxBy, range } from '../../arrays';
import type { Progress } from '../../progress';
import type { Design } from '../terms/design';
import { methodOf } from '../fit/penalties/methods';
import type { Fold, HeldOutError, Solved } from '../fit/penalties/penalty';
import { solveAt } from '../fit/solve';

interface PathPoint extends HeldOutError {
  lambda: number;
  coefficients: number[];
  /** The mean squared error on the rows that were fitted. */
  training: number;
}

export interface Path {
  path: PathPoint[];
  /** The index in `path` of the least error. */
  best: number;
  /** The index of the largest λ whose error is within one standard error of the least. */
  cautious: number;
  folds: Fold[];
}

const GRID_POINTS = 100;

/** λ = 0, then a logarithmic grid over the range in which λ changes the fit. */
export function lambdasOf(solved: Solved): number[] {
  const [low, high] = methodOf(solved).decades(solved);
  const [from, to] = [Math.max(-300, low), Math.min(300, high)];
  return [
    0,
    ...range(GRID_POINTS).map((i) =>
      Number((10 ** (from + ((to - from) * i) / (GRID_POINTS - 1))).toPrecision(3)),
    ),
  ];
}

export function* followPath(
  design: Design,
  solved: Solved,
  lambdas: number[] = lambdasOf(solved),
): Progress<Path> {
  const { errors, folds } = yield* methodOf(solved).validate(design, solved, lambdas);
  const path = lambdas.map((lambda, i) => {
    const { coefficients, sse } = solveAt(solved, design.predictors, lambda);
    return { lambda, coefficients, training: sse / solved.rows, ...errors[i] };
  });
  const best = maxBy(range(path.length), (i) =>
    Number.isNaN(path[i].error) ? -Infinity : -path[i].error,
  );
  const { error: least, spread } = path[best];
  const cautious = path.findLastIndex(({ error }) => error <= least + spread);
  return { path, best, cautious: Math.max(best, cautious), folds };
}
