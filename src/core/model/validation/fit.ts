import { range } from '../../arrays';
import { stage, type Progress } from '../../progress';
import { createRandom, randomIndex } from '../../random';
import { withRows, type Design } from '../terms/design';
import type { ModelChoice } from '../terms/model-choice';
import { followPath, type Path } from './path';
import { solveDesign } from '../fit/solve';
import type { Validated } from '../fit/penalties/penalty';

/** A table, fitted for every λ at once. Plain data, whose size does not grow with the rows. */
export interface Fit extends Validated, Path {
  choice: ModelChoice;
  terms: string[];
  outcome: Design['outcome'];
  dropped: Design['dropped'];
}

const MOST_SAMPLE_ROWS = 10_000;
const MOST_SAMPLE_CELLS = 200_000;

function sampleRows(design: Design): Fit['sample'] {
  const most = Math.min(
    MOST_SAMPLE_ROWS,
    Math.floor(MOST_SAMPLE_CELLS / (design.terms.length + 1)),
  );
  const all = design.response.length;
  const count = Math.min(all, most);
  const random = createRandom(1, 'sample');
  // One at random from each stretch: a fixed stride could meet only one of two groups that alternate.
  const rows = range(count).map((i) => {
    const [from, to] = [i, i + 1].map((edge) => Math.floor((edge * all) / count));
    return from + randomIndex(random, to - from);
  });
  const { response, responseMean, predictors, terms } = withRows(design, rows);
  return { response, responseMean, predictors, terms, rows };
}

/** Rows are held out at each of `lambdas`, or else over the whole range in which λ matters. */
export function* fitDesign(design: Design, choice: ModelChoice, lambdas?: number[]): Progress<Fit> {
  const solved = yield* stage(solveDesign(design, choice), 0, 0.4);
  return {
    ...solved,
    ...(yield* stage(followPath(design, solved, lambdas), 0.4, 1)),
    choice,
    terms: design.terms,
    outcome: design.outcome,
    dropped: design.dropped,
    sample: sampleRows(design),
  };
}
