import { spreadIndices } from '../arrays';
import { stage, type Progress } from '../progress';
import type { Table } from '../table/read-table';
import { decompose, type Decomposed } from './decompose/decompose';
import { buildDesign, withRows, type Design, type ModelChoice } from './design';
import { lassoPath, ridgePath, type LassoPath, type Path } from './path';

/** A table, fitted for every λ at once. Plain data, whose size does not grow with the rows. Its own path is ridge's. */
export interface Fit extends Decomposed, Path {
  choice: ModelChoice;
  terms: string[];
  dropped: Design['dropped'];
  /** Only if it is the penalty that was chosen. */
  lasso?: LassoPath;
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

export function* fitTable(table: Table, choice: ModelChoice): Progress<Fit> {
  const design = buildDesign(table, choice);
  const isLasso = choice.penalty === 'lasso';
  const decomposed = yield* stage(decompose(design, choice), 0, 0.4);
  return {
    ...decomposed,
    ...(yield* stage(ridgePath(design, decomposed), 0.4, isLasso ? 0.7 : 1)),
    lasso: isLasso ? yield* stage(lassoPath(design, decomposed), 0.7, 1) : undefined,
    choice,
    terms: design.terms,
    dropped: design.dropped,
    sample: sampleRows(design),
  };
}
