import type { Extent } from '../../../arrays';
import type { Progress } from '../../../progress';
import type { Design } from '../../terms/design';
import type { Predictor } from '../../terms/predictor';
import type { FoldFit, Folds } from '../folds';
import type { Solved } from '../penalties/penalty';
import type { Solution } from '../solution';

/** All that differs between least squares and a logistic fit. Either goes with either penalty. */
export interface LossMethod {
  formula: string;
  /** What the mean of `ofRow` is called: on an axis, and in the heading of a column. */
  error: { name: string; column: string };
  /** `fitted` is on the scale that is fitted, such as log odds. */
  ofRow(response: number, fitted: number): number;
  /** Takes a fit that has no path yet. The path is exact at `lambdas`, which rise. */
  path(
    design: Design,
    unsolved: Solved,
    lambdas?: number[],
  ): Progress<Pick<Solved, 'knots' | 'standardErrors'>>;
  solve(solved: Solved, predictors: Predictor[], lambda: number): Solution;
  /** The powers of ten between which λ changes the fit. */
  decades(solved: Solved): Extent;
  fitFolds(design: Design, solved: Solved, folds: Folds, lambdas: number[]): Progress<FoldFit[]>;
  /** Of the coefficients at λ = 0, intercept first. Nothing where they do not exist. */
  standardErrors(solved: Solved, predictors: Predictor[]): number[] | undefined;
  /** Says why a solution has not converged. */
  unconverged: string;
}
