import type { Extent } from '../../../arrays';
import type { Progress } from '../../../progress';
import type { Decomposed } from '../decompose/decomposition';
import type { Predictor } from '../../terms/predictor';
import type { Loss, Penalty } from '../../terms/model-choice';
import type { Solution } from '../solution';
import type { Knot } from './lasso/homotopy';
import type { Echelon } from '../decompose/reduced';

/** Rows that are solved for every λ. */
export interface Solved extends Decomposed {
  loss: Loss;
  penalty: Penalty;
  /** Points of the coefficients' path, from the largest λ down. Ridge under the squared loss needs none. */
  knots: Knot[];
  /** Where they cannot be had from the decomposition. */
  standardErrors?: number[];
}

export interface HeldOutError {
  /** The mean loss on rows that were held out. */
  error: number;
  /** Its standard error. */
  spread: number;
}

/** Takes the gradient at a point, and gives the point at which the quadratic and the penalty together are least. */
export type QuadraticMinimizer = (gradient: Float64Array, from: Float64Array) => Float64Array;

/** All that differs between ridge and the lasso. */
export interface PenaltyMethod {
  name: string;
  formula: string;
  /** Whether it sets coefficients to exactly zero. If not, λ = 0 gives the minimum-norm answer. */
  dropsTerms: boolean;
  /** What one variable adds to the penalty at λ = 1. */
  size(variable: number): number;
  /** For any smooth loss. `hessian` is row by row, and each variable's `size` counts `strengths` times. */
  minimizer(hessian: Float64Array, strengths: Float64Array): QuadraticMinimizer;

  // The rest is for the squared loss.
  /** The corners of the coefficients' path. A smooth path has none. */
  knots(decomposed: Decomposed): Progress<Knot[]>;
  /** A path that is exact at these λs, which fall. */
  pathOf(reduced: Echelon, penalizeIntercept: boolean, lambdas: number[]): Progress<Knot[]>;
  solve(solved: Solved, predictors: Predictor[], lambda: number): Solution;
  /** The powers of ten between which λ changes the fit. */
  decades(solved: Solved): Extent;
}
