import type { Decomposed } from './decompose/decompose';
import type { Predictor } from './design';
import type { Knot } from './lasso/homotopy';
import { solveLasso } from './lasso/lasso';
import { solveRidge, type Solution } from './ridge';

/** Rows that are solved for every λ. With `lasso` the penalty is that, and otherwise ridge. */
export interface Solved extends Decomposed {
  lasso?: { knots: Knot[] };
}

export const solveAt = (solved: Solved, predictors: Predictor[], lambda: number): Solution =>
  solved.lasso
    ? solveLasso(solved, predictors, solved.lasso.knots, lambda)
    : solveRidge(solved, lambda);
