import type { Extent } from '../../../arrays';
import type { Progress } from '../../../progress';
import type { Decomposed } from '../decompose/decomposition';
import type { Design } from '../../terms/design';
import type { Predictor } from '../../terms/predictor';
import type { Rows } from '../decompose/basis';
import type { Penalty } from '../../terms/model-choice';
import type { Solution } from '../solution';
import type { Knot } from './lasso/homotopy';

/** Rows that are solved for every λ. */
export interface Solved extends Decomposed {
  penalty: Penalty;
  knots: Knot[];
}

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

/** A fit with what it takes to hold out each row of a sample again. */
export interface Validated extends Solved {
  folds: Fold[];
  /** Rows from all through the table, with their places in the design: to plot, and to size intervals. */
  sample: Rows & { rows: number[] };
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
  residuals(fit: Validated, lambda: number): Float64Array;
}
