import type { Extent } from '../../../arrays';
import type { Progress } from '../../../progress';
import type { Decomposed } from '../decompose/decompose';
import type { Design, Predictor } from '../../terms/design';
import type { Fit } from '../fit';
import type { Solution, Solved } from '../solve';
import type { Knot } from './lasso/homotopy';

export interface HeldOutError {
  /** The mean squared error on rows that were held out. */
  error: number;
  /** Its standard error. */
  spread: number;
}

/** A fit to all but some rows, and the share of the rows that it had. */
export interface Fold {
  knots: Knot[];
  share: number;
}

export interface Validation {
  errors: HeldOutError[];
  /** None where rows are held out by a formula, with no refitting. */
  folds: Fold[];
}

/** All that differs between ridge and the lasso. */
export interface PenaltyMethod {
  name: string;
  formula: string;
  /** Whether it sets coefficients to exactly zero. If not, λ = 0 gives the minimum-norm answer. */
  dropsTerms: boolean;
  /** How rows are held out: to end a sentence, and to head a column of errors. */
  holdsOut: { phrase: string; column: string };
  /** The corners of the coefficients' path. A smooth path has none. */
  knots(decomposed: Decomposed): Progress<Knot[]>;
  solve(solved: Solved, predictors: Predictor[], lambda: number): Solution;
  /** The powers of ten between which λ changes the fit. */
  decades(solved: Solved): Extent;
  validate(design: Design, solved: Solved, lambdas: number[]): Progress<Validation>;
  /** Each row of the fit's sample, less what is predicted when it is held out. */
  residuals(fit: Fit, lambda: number): Float64Array;
}
