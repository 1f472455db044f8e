// Forward selection of curves and products. All the folds share one table of inner products, so each costs little more.
import { differenceBy, memoize } from 'es-toolkit';
import { maxBy, range, sum } from '../../arrays';
import { stage, type Progress } from '../../progress';
import { rowsOfBlocks, type Folds } from '../fit/folds';
import { evaluate } from '../fit/predict';
import { solveAt, solveDesign } from '../fit/solve';
import { additionKey, type Addition } from '../terms/addition';
import { withRows, type Design } from '../terms/design';
import { encodeAddition } from '../terms/encoding/additions';
import type { ModelChoice } from '../terms/model-choice';
import type { Predictor } from '../terms/predictor';
import { evenSample } from '../validation/fit';
import { candidatesOf, curvedProducts } from './candidates';
import { BlockGram } from './gram';
import { StepwiseFit } from './stepwise';

const MOST_ADDITIONS = 12;
const MOST_REFUSALS = 4;
const MOST_ROWS = 10_000;
/** An addition must lower the held-out error by this share of it, and by this share of the response's variance. */
const LEAST_GAIN = { ofError: 0.01, ofVariance: 5e-4 };
/** A row that is predicted with near certainty must not get a boundless working response. */
const LEAST_WEIGHT = 0.01;

/** The additions that some blocks of rows speak for, in the order found. */
export type Search = (train: number[]) => Progress<Addition[]>;

/** The weighted least squares that stands for the loss near the straight fit. For a logistic loss it is one Newton step. */
function* workingProblem(
  design: Design,
  choice: ModelChoice,
): Progress<{ weights: Float64Array; response: Float64Array; residuals: Float64Array }> {
  const { predictors, response } = design;
  const mild = {
    ...choice,
    penalty: 'ridge',
    standardize: true,
    penalizeIntercept: false,
  } as const;
  const { working } = solveAt(yield* solveDesign(design, mild, [1]), predictors, 1);
  const fitted = evaluate(predictors, working, response.length);
  const isLogistic = choice.loss === 'logistic';
  const means = isLogistic ? fitted.map((logOdds) => 1 / (1 + Math.exp(-logOdds))) : fitted;
  const weights = means.map((p) => (isLogistic ? Math.max(LEAST_WEIGHT, p * (1 - p)) : 1));
  const residuals = response.map((value, row) => value - means[row]);
  return {
    weights,
    residuals,
    response: fitted.map((value, row) => value + residuals[row] / weights[row]),
  };
}

/** `straight` has no additions. */
export function* prepareSearch(
  straight: Design,
  choice: ModelChoice,
  { blockOf }: Folds,
): Progress<Search> {
  const rows = evenSample(blockOf.length, MOST_ROWS);
  const design = rows.length < blockOf.length ? withRows(straight, rows) : straight;
  const { predictors } = design;
  const sampled = rowsOfBlocks({ blockOf: Uint8Array.from(rows, (row) => blockOf[row]), list: [] });
  const blocks = range(blockOf.reduce((a, b) => Math.max(a, b)) + 1).map((i) => sampled[i] ?? []);
  const { weights, residuals, ...working } = yield* stage(workingProblem(design, choice), 0, 0.5);
  const candidatesFor = yield* stage(candidatesOf(predictors, residuals, blocks), 0.5, 1);

  const gram = new BlockGram(blocks, weights);
  const columnsOf = (terms: Predictor[]): number[] =>
    terms.map(({ values, center }) => gram.add(values, center));
  const response = gram.add(working.response, sum(working.response) / rows.length);
  const base = [gram.add(new Uint8Array(rows.length), -1), ...columnsOf(predictors)];
  const prepared = memoize(
    (addition: Addition) => ({
      addition,
      columns: columnsOf(encodeAddition(predictors, addition)),
    }),
    { getCacheKey: additionKey },
  );

  return function* (train) {
    const fit = new StepwiseFit(gram, train, response);
    const checks = train.map(
      (test) =>
        new StepwiseFit(
          gram,
          train.filter((block) => block !== test),
          response,
        ),
    );
    const heldOutWith = (columns: number[]): number =>
      sum(checks.map((check, i) => check.trying(columns, () => check.errorIn(train[i]))));
    const variance = fit.sse();
    for (const one of [fit, ...checks]) {
      one.add(base);
      yield 0;
    }
    const candidates = new Set(candidatesFor(train));
    const taken: Addition[] = [];
    let [error, refusals] = [heldOutWith([]), 0];
    while (taken.length < MOST_ADDITIONS && refusals < MOST_REFUSALS) {
      const [sse, free] = [fit.sse(), gram.rowsIn(train) - fit.size];
      const floor = LEAST_GAIN.ofVariance * variance;
      const scored: { addition: Addition; columns: number[]; evidence: number }[] = [];
      for (const addition of candidates) {
        const { columns } = prepared(addition);
        const left = fit.trying(columns, () => fit.sse());
        // A likelihood ratio, less what the terms and the choice among so many would gain by luck.
        const luck = 2 * columns.length + 2 * Math.log(candidates.size);
        const evidence = (free - columns.length) * Math.log(sse / Math.max(left, 1e-12)) - luck;
        if (evidence > 0 && sse - left > floor) scored.push({ addition, columns, evidence });
        yield taken.length / MOST_ADDITIONS;
      }
      if (scored.length === 0) break;
      const { addition, columns } = maxBy(scored, ({ evidence }) => evidence);
      candidates.delete(addition);
      const next = heldOutWith(columns);
      if (error - next < Math.max(LEAST_GAIN.ofError * error, floor)) {
        refusals++;
        continue;
      }
      for (const one of [fit, ...checks]) one.add(columns);
      taken.push(addition);
      for (const more of differenceBy(curvedProducts(predictors, taken), taken, additionKey))
        candidates.add(prepared(more).addition);
      error = next;
    }
    return taken;
  };
}
