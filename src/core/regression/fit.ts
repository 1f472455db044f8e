import { spreadIndices } from '../arrays';
import { stage, type Progress } from '../progress';
import { withRows, type Design, type ModelChoice } from './design';
import { followPath, type Path } from './path';
import { solveDesign, type Solved } from './solve';

/** A table, fitted for every λ at once. Plain data, whose size does not grow with the rows. */
export interface Fit extends Solved, Path {
  choice: ModelChoice;
  terms: string[];
  dropped: Design['dropped'];
  /** Evenly spread rows, to plot. */
  sample: Pick<Design, 'response' | 'predictors'>;
}

const MOST_SAMPLE_ROWS = 10_000;
const MOST_SAMPLE_CELLS = 200_000;

function sampleRows(design: Design): Fit['sample'] {
  const most = Math.min(
    MOST_SAMPLE_ROWS,
    Math.floor(MOST_SAMPLE_CELLS / (design.terms.length + 1)),
  );
  const { response, predictors } = withRows(design, spreadIndices(design.response.length, most));
  return { response, predictors };
}

export function* fitDesign(design: Design, choice: ModelChoice): Progress<Fit> {
  const solved = yield* stage(solveDesign(design, choice), 0, 0.4);
  return {
    ...solved,
    ...(yield* stage(followPath(design, solved), 0.4, 1)),
    choice,
    terms: design.terms,
    dropped: design.dropped,
    sample: sampleRows(design),
  };
}
