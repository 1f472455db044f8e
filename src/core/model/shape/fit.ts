import { stage, type Progress } from '../../progress';
import type { Folds } from '../fit/folds';
import type { Addition } from '../terms/addition';
import { withAdditions, type Design } from '../terms/design';
import { writeSplit, type ModelChoice, type Split } from '../terms/model-choice';
import { fitDesign, sampleOf, type Fit } from '../validation/fit';
import { exceeds, heldOutLosses } from '../validation/honest-split';
import { foldsFor } from '../validation/splits';
import { paired } from '../validation/splits/folds';
import { validateChoosing } from './nested';
import { prepareSearch, type Search } from './search';

/** Beyond one for each term. */
const FEWEST_SPARE_ROWS = 30;
/** From so many rows, five folds judge as well as ten. */
const MANY_ROWS = 2_000;
/** In standard errors of the difference in held-out loss. */
const DEVIATIONS = 2;

/** Powers already bend, and a few rows cannot tell a curve from noise. */
export const canBeShaped = ({ rows, choice, sample }: Fit): boolean =>
  choice.degree === 1 &&
  rows >= sample.predictors.filter(({ addition }) => !addition).length + FEWEST_SPARE_ROWS;

function* searchAll(
  straight: Design,
  choice: ModelChoice,
  split: Split,
): Progress<{ folds: Folds; search: Search; found: Addition[] }> {
  const usual = foldsFor(straight, split);
  const isLarge = straight.response.length >= MANY_ROWS && split.by === 'rows';
  const folds = isLarge ? paired(usual) : usual;
  const search = yield* stage(prepareSearch(straight, choice, folds), 0, 0.3);
  const all = [...new Set(folds.blockOf)].sort((a, b) => a - b);
  return { folds, search, found: yield* stage(search(all), 0.3, 1) };
}

/** Fits any model. If the search would have found some of its additions, the held-out figures include that choosing. */
export function* fitModel(design: Design, choice: ModelChoice, lambdas?: number[]): Progress<Fit> {
  if (!choice.additions?.length) return yield* fitDesign(design, choice, lambdas);
  const fit = yield* stage(fitDesign(design, choice, lambdas), 0, 0.15);
  if (!canBeShaped(fit)) return fit;
  const straight = withAdditions(design, []);
  const { folds, search, found } = yield* stage(searchAll(straight, choice, fit.split), 0.15, 0.35);
  return yield* stage(validateChoosing(straight, fit, folds, search, found), 0.35, 1);
}

const bestLosses = (fit: Fit): Float64Array => heldOutLosses(fit, fit.path[fit.best].lambda);

/** The fit with the additions that the search finds, if it predicts held-out rows better than `linear` beyond the noise. */
export function* betterShape(straight: Design, linear: Fit): Progress<Fit | undefined> {
  if (!canBeShaped(linear)) return undefined;
  const { folds, search, found } = yield* stage(
    searchAll(straight, linear.choice, linear.split),
    0,
    0.25,
  );
  if (found.length === 0) return undefined;
  const choice = { ...linear.choice, additions: found };
  const fit = yield* stage(fitDesign(withAdditions(straight, found), choice), 0.25, 0.35);
  // Curves can learn subjects or times by heart where straight lines could not. Both are then judged by the stricter split.
  if (writeSplit(fit.split) !== writeSplit(linear.split)) {
    const validate = fit.split.by === 'rows' ? linear.split : fit.split;
    const again = yield* stage(fitDesign(straight, { ...linear.choice, validate }), 0.35, 0.35);
    return yield* stage(betterShape(straight, again), 0.35, 1);
  }
  const curved = yield* stage(validateChoosing(straight, fit, folds, search, found), 0.35, 1);
  // A model of more terms keeps a smaller sample, and the two are compared row by row.
  const { rows } = curved.sample;
  const sample = sampleOf(straight, rows);
  const { blockOf } = foldsFor(straight, linear.split);
  const rival = { ...linear, sample, blockOf: Uint8Array.from(rows, (row) => blockOf[row]) };
  return exceeds(bestLosses(rival), bestLosses(curved), DEVIATIONS) ? curved : undefined;
}

/** The curved fit if it is the better one, and otherwise the straight one. The shape is chosen at the best λ, whatever `lambdas` are. */
export function* fitBestShape(
  straight: Design,
  choice: ModelChoice,
  lambdas?: number[],
): Progress<Fit> {
  const linear = yield* stage(fitDesign(straight, choice), 0, 0.1);
  const best = (yield* stage(betterShape(straight, linear), 0.1, 1)) ?? linear;
  if (!lambdas) return best;
  const design = withAdditions(straight, best.choice.additions ?? []);
  return yield* stage(fitModel(design, best.choice, lambdas), 1, 1);
}
