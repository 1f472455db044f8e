import { stage, type Progress } from '../../progress';
import { decompose } from './decompose/decompose';
import type { Design } from '../terms/design';
import type { Predictor } from '../terms/predictor';
import type { ModelChoice } from '../terms/model-choice';
import type { Solved } from './penalties/penalty';
import type { Solution } from './solution';
import { lambdasBetween } from './lambdas';
import { lossOf } from './losses';

/** Every fit goes through here: the app's, the command's and those of resampled rows. A path that has no formula is exact at `lambdas`. */
export function* solveDesign(
  design: Design,
  choice: ModelChoice,
  lambdas?: number[],
): Progress<Solved> {
  const { loss = 'squared', penalty } = choice;
  const unsolved = {
    ...(yield* stage(decompose(design, choice), 0, 0.6)),
    loss,
    penalty,
    knots: [],
  };
  return {
    ...unsolved,
    ...(yield* stage(lossOf(unsolved).path(design, unsolved, lambdas), 0.6, 1)),
  };
}

export const solveAt = (solved: Solved, predictors: Predictor[], lambda: number): Solution =>
  lossOf(solved).solve(solved, predictors, lambda);

/** λ = 0, then a logarithmic grid over the range in which λ changes the fit. */
export const lambdasOf = (solved: Solved): number[] =>
  lambdasBetween(lossOf(solved).decades(solved));
