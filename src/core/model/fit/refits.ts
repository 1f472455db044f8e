import { InputError } from '../../input-error';
import type { Progress } from '../../progress';
import { createRandom, randomIndex } from '../../random';
import { withRows, type Design } from '../terms/design';
import type { ModelChoice } from '../terms/model-choice';
import { solveDesign } from './solve';
import type { Solved } from './penalties/penalty';

const RESAMPLES = { most: 16, fewest: 4 };
/** In multiplications: a second or two. The page solves each again as λ moves, which bounds their terms too. */
const MOST_WORK = 1.5e9;
/** A logistic path takes about so many times the work of least squares. */
const LOGISTIC_PASSES = 50;

/** The same model on seeded resamples of the rows, drawn with replacement. A very large table gets none. */
export function* refit(design: Design, choice: ModelChoice): Progress<Solved[]> {
  const [rows, terms] = [design.response.length, design.terms.length + 1];
  const count = Math.min(
    RESAMPLES.most,
    Math.floor(
      MOST_WORK /
        (choice.loss === 'logistic' ? LOGISTIC_PASSES : 1) /
        (2 * rows * (terms + 10) ** 2 + 30 * terms ** 3),
    ),
  );
  const random = createRandom(1, 'resamples');
  const refits: Solved[] = [];
  for (let i = 0; i < count && count >= RESAMPLES.fewest; i++) {
    try {
      const resample = withRows(
        design,
        Int32Array.from({ length: rows }, () => randomIndex(random, rows)),
      );
      refits.push(yield* solveDesign(resample, choice));
    } catch (error) {
      // A resample that cannot be fitted is only one faint line less.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return refits;
}
