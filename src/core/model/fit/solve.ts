import { stage, type Progress } from '../../progress';
import type { Vector } from '../../vectors';
import { decompose, type Decomposed } from './decompose/decompose';
import type { Design, ModelChoice, Predictor } from '../terms/design';
import type { Knot } from './penalties/lasso/homotopy';
import { methodOf } from './penalties/methods';
import type { Penalty } from './penalties/names';

/** Rows that are solved for every λ. */
export interface Solved extends Decomposed {
  penalty: Penalty;
  knots: Knot[];
}

export interface Solution {
  /** In the data's own units, intercept first. */
  coefficients: Vector;
  /** The same in the variables that are penalized, which differ if terms are standardized. */
  variables: Vector;
  /** The same in the working basis, where predictions lose no digits. */
  working: Vector;
  sse: number;
  penalty: number;
  objective: number;
  /** Null if the response is constant. */
  rSquared: number | null;
  degreesOfFreedom: number;
  /** False if the lasso's path gave out above this λ, and this is its last point. */
  hasConverged: boolean;
}

/** Every fit goes through here: the app's, the command's and those of resampled rows. */
export function* solveDesign(design: Design, choice: ModelChoice): Progress<Solved> {
  const decomposed = yield* stage(decompose(design, choice), 0, 0.9);
  const knots = yield* stage(methodOf(choice).knots(decomposed), 0.9, 1);
  return { ...decomposed, penalty: choice.penalty, knots };
}

export const solveAt = (solved: Solved, predictors: Predictor[], lambda: number): Solution =>
  methodOf(solved).solve(solved, predictors, lambda);
