import { extent, maxBy, range, type Extent } from '../arrays';
import { stage, type Progress } from '../progress';
import type { Decomposed } from './decompose/decompose';
import type { Design } from './design';
import { crossValidate } from './lasso/cross-validate';
import type { Knot } from './lasso/homotopy';
import { lassoKnots, solveLasso } from './lasso/lasso';
import { leaveOneOut } from './leave-one-out';
import { solveRidge, type Solution } from './ridge';

interface PathPoint {
  lambda: number;
  coefficients: number[];
  /** Mean squared errors, on the rows that were fitted and on rows that were held out. */
  training: number;
  error: number;
  /** The standard error of `error`, where it comes from folds. */
  spread?: number;
}

export interface Path {
  /** λ = 0, then a logarithmic grid over the range in which λ changes the fit. */
  path: PathPoint[];
  /** The index in `path` of the least error. */
  best: number;
}

export interface LassoPath extends Path {
  knots: Knot[];
  /** The index of the largest λ whose error is within one standard error of the least. */
  cautious: number;
}

const GRID_POINTS = 100;
/** At λ = σ² ridge halves a component. This many decades off, it is all but untouched or gone. */
const SPARE_DECADES = { below: 2.5, above: 2 };
/** Below the lasso's last corner nothing drops out, and the fit soon settles. */
const LASSO_DECADES = { below: 1.5, above: 0.15, fewest: 3, most: 12 };

function grid([low, high]: Extent): number[] {
  const [from, to] = [Math.max(-300, low), Math.min(300, high)];
  return [
    0,
    ...range(GRID_POINTS).map((i) =>
      Number((10 ** (from + ((to - from) * i) / (GRID_POINTS - 1))).toPrecision(3)),
    ),
  ];
}

function pathOf(
  lambdas: number[],
  rows: number,
  solve: (lambda: number) => Solution,
  errors: Pick<PathPoint, 'error' | 'spread'>[],
): Path {
  const path = lambdas.map((lambda, i) => {
    const { coefficients, sse } = solve(lambda);
    return { lambda, coefficients, training: sse / rows, ...errors[i] };
  });
  return {
    path,
    best: maxBy(range(path.length), (i) =>
      Number.isNaN(path[i].error) ? -Infinity : -path[i].error,
    ),
  };
}

export function* ridgePath(design: Design, decomposed: Decomposed): Progress<Path> {
  const decades = decomposed.components.map(({ singularValue }) => 2 * Math.log10(singularValue));
  const [least, most] = extent(decades.length > 0 ? decades : [0]);
  const lambdas = grid([least - SPARE_DECADES.below, most + SPARE_DECADES.above]);
  const errors = yield* leaveOneOut(design, decomposed, lambdas);
  return pathOf(
    lambdas,
    decomposed.rows,
    (lambda) => solveRidge(decomposed, lambda),
    errors.map((error) => ({ error })),
  );
}

export function* lassoPath(design: Design, decomposed: Decomposed): Progress<LassoPath> {
  const knots = yield* stage(lassoKnots(decomposed.reduced, decomposed.penalizeIntercept), 0, 0.1);
  const corners = knots.filter(({ lambda }) => lambda > 0).map(({ lambda }) => Math.log10(lambda));
  const [last, first] = extent(corners.length > 0 ? corners : [0]);
  const { below, above, fewest, most } = LASSO_DECADES;
  const lambdas = grid([
    Math.max(first - most, Math.min(first - fewest, last - below)),
    first + above,
  ]);
  const errors = yield* stage(crossValidate(design, decomposed, lambdas), 0.1, 1);
  const { path, best } = pathOf(
    lambdas,
    decomposed.rows,
    (lambda) => solveLasso(decomposed, design.predictors, knots, lambda),
    errors,
  );
  const cautious = path.findLastIndex(
    ({ error }) => error <= errors[best].error + errors[best].spread,
  );
  return { path, best, knots, cautious: Math.max(best, cautious) };
}
