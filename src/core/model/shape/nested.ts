// Nested validation: each fold chooses its own additions, so the held-out error pays for the choosing.
import { differenceBy, memoize } from 'es-toolkit';
import { range } from '../../arrays';
import { stage, type Progress } from '../../progress';
import { rowsOfBlocks, type FoldFit, type Folds } from '../fit/folds';
import { lossOf } from '../fit/losses';
import { evaluate } from '../fit/predict';
import { solveAt, solveDesign } from '../fit/solve';
import { inWorkingBasis } from '../fit/working-basis';
import { additionKey, type Addition } from '../terms/addition';
import { withPredictors, withRows, type Design } from '../terms/design';
import { encodeAddition } from '../terms/encoding/additions';
import type { Fit } from '../validation/fit';
import { withFolds } from '../validation/path';
import type { Search } from './search';

/** A path with no formula is solved at every so many λs. */
const STRIDE = 4;

function* fitFold(
  design: Design,
  { choice, path, sample }: Fit,
  folds: Folds,
  { test, train }: Folds['list'][number],
): Progress<FoldFit> {
  const { blockOf } = folds;
  const fitted = withRows(
    design,
    range(blockOf.length).filter((row) => train.includes(blockOf[row])),
  );
  const share = fitted.response.length / blockOf.length;
  const lambdas = path.map(({ lambda }) => share * lambda);
  const exact = lambdas.filter(
    (lambda, i) => lambda > 0 && (i === 1 || (lambdas.length - 1 - i) % STRIDE === 0),
  );
  const solved = yield* solveDesign(fitted, choice, exact);
  const solutions = lambdas.map((lambda) => solveAt(solved, design.predictors, lambda));
  const { predictors, response } = withRows(design, rowsOfBlocks(folds)[test]);
  const { ofRow } = lossOf(solved);
  const errors: number[] = [];
  for (const { coefficients } of solutions) {
    const predicted = evaluate(
      predictors,
      inWorkingBasis(predictors, coefficients),
      response.length,
    );
    errors.push(
      predicted.reduce((total, one, row) => total + ofRow(response[row], one), 0) / response.length,
    );
    yield 1;
  }
  const sampled = sample.rows.filter((row) => blockOf[row] === test);
  return {
    test,
    share,
    errors,
    knots: solutions
      .map(({ variables }, i) => ({ lambda: lambdas[i], coefficients: variables }))
      .reverse(),
    own: { scaling: solved.scaling, predictors: withRows(design, sampled).predictors },
  };
}

/**
 * `found` is what the search gives on all rows. What the user has added to that is in every fold,
 * and what they have removed is in none.
 */
export function* validateChoosing(
  straight: Design,
  fit: Fit,
  folds: Folds,
  search: Search,
  found: Addition[],
): Progress<Fit> {
  const used = fit.choice.additions ?? [];
  const [added, removed] = [
    differenceBy(used, found, additionKey),
    differenceBy(found, used, additionKey),
  ];
  if (added.length === used.length) return fit;
  const most = removed.length > 0 ? used.length - added.length : Infinity;
  const termsOf = memoize((addition: Addition) => encodeAddition(straight.predictors, addition), {
    getCacheKey: additionKey,
  });
  const fits: FoldFit[] = [];
  for (const [i, fold] of folds.list.entries()) {
    const [from, middle, to] = [0, 0.4, 1].map((part) => (i + part) / folds.list.length);
    const own = yield* stage(search(fold.train), from, middle);
    const chosen = differenceBy(own, [...removed, ...added], additionKey).slice(0, most);
    const design = withPredictors(straight, [
      ...straight.predictors,
      ...[...chosen, ...added].flatMap(termsOf),
    ]);
    fits.push(yield* stage(fitFold(design, fit, folds, fold), middle, to));
  }
  return {
    ...fit,
    ...withFolds(
      straight,
      fit,
      folds,
      fits,
      fit.path.map(({ lambda }) => lambda),
    ),
  };
}
