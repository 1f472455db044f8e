import { stage, type Progress } from '../../progress';
import { decompose } from './decompose/decompose';
import type { Design } from '../terms/design';
import type { Predictor } from '../terms/predictor';
import type { ModelChoice } from '../terms/model-choice';
import { methodOf } from './penalties/methods';
import type { Solved } from './penalties/penalty';
import type { Solution } from './solution';

/** Every fit goes through here: the app's, the command's and those of resampled rows. */
export function* solveDesign(design: Design, choice: ModelChoice): Progress<Solved> {
  const decomposed = yield* stage(decompose(design, choice), 0, 0.9);
  const knots = yield* stage(methodOf(choice).knots(decomposed), 0.9, 1);
  return { ...decomposed, penalty: choice.penalty, knots };
}

export const solveAt = (solved: Solved, predictors: Predictor[], lambda: number): Solution =>
  methodOf(solved).solve(solved, predictors, lambda);
