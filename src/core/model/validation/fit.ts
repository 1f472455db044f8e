import { maxBy, range } from '../../arrays';
import { lambdasOf, solveDesign } from '../fit/solve';
import { heldOutAt, type HeldOut } from './held-out';
import { isWorse } from './honest-split';
import { validate, type Validated } from './path';
import { candidateSplits } from './splits/candidates';
import { stage, type Progress } from '../../progress';
import { createRandom, randomIndex } from '../../random';
import { withRows, type Design } from '../terms/design';
import type { ModelChoice } from '../terms/model-choice';

/** A table, fitted for every λ at once. Plain data, whose size does not grow with the rows. */
export interface Fit extends Validated {
  /** Under a stricter split: what leaving out single rows would have claimed, at its best λ. */
  byRows?: HeldOut;
  choice: ModelChoice;
  terms: string[];
  outcome: Design['outcome'];
  dropped: Design['dropped'];
}

const MOST_SAMPLE_ROWS = 10_000;
const MOST_SAMPLE_CELLS = 200_000;

/** One row at random from each stretch: a fixed stride could meet only one of two groups that alternate. */
export function evenSample(all: number, most: number): number[] {
  const count = Math.min(all, most);
  const random = createRandom(1, 'sample');
  return range(count).map((i) => {
    const [from, to] = [i, i + 1].map((edge) => Math.floor((edge * all) / count));
    return from + randomIndex(random, to - from);
  });
}

export function sampleOf(design: Design, rows: number[]): Fit['sample'] {
  const { response, responseMean, predictors, terms } = withRows(design, rows);
  return { response, responseMean, predictors, terms, rows };
}

function sampleRows(design: Design): Fit['sample'] {
  const most = Math.floor(MOST_SAMPLE_CELLS / (design.terms.length + 1));
  return sampleOf(design, evenSample(design.response.length, Math.min(MOST_SAMPLE_ROWS, most)));
}

/** Of the splits that do worse than single rows, the worst. */
function* strictest(
  design: Design,
  choice: ModelChoice,
  byRows: Validated,
  lambdas: number[],
): Progress<Validated> {
  const splits = candidateSplits(design, choice, byRows.sample.rows);
  const worse: Validated[] = [];
  for (const [i, split] of splits.entries()) {
    const strict = yield* stage(
      validate(design, byRows, split, lambdas),
      i / splits.length,
      (i + 1) / splits.length,
    );
    if (isWorse(strict, byRows)) worse.push(strict);
  }
  // Copies are named only if no column tells of them.
  const named = worse.filter(({ split }) => split.column !== undefined);
  return maxBy(
    named.length > 0 ? named : [byRows, ...worse],
    ({ path }) => path[byRows.best].error,
  );
}

/** Rows are held out at each of `given`, or else over the whole range in which λ matters. */
export function* fitDesign(design: Design, choice: ModelChoice, given?: number[]): Progress<Fit> {
  const solved = yield* stage(solveDesign(design, choice, given), 0, 0.4);
  const lambdas = given ?? lambdasOf(solved);
  const sampled = { ...solved, sample: sampleRows(design) };
  const byRows = yield* stage(validate(design, sampled, { by: 'rows' }, lambdas), 0.4, 0.8);
  const asked = choice.validate;
  const validated =
    asked?.by === 'rows'
      ? byRows
      : yield* stage(
          asked
            ? validate(design, sampled, asked, lambdas)
            : strictest(design, choice, byRows, lambdas),
          0.8,
          1,
        );
  const { terms, outcome, dropped } = design;
  return {
    ...validated,
    byRows:
      validated === byRows ? undefined : heldOutAt({ ...byRows, outcome }, lambdas[byRows.best]),
    choice,
    terms,
    outcome,
    dropped,
  };
}
