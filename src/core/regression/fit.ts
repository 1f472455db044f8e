import { extent, maxBy, range, spreadIndices } from '../arrays';
import { stage, type Progress } from '../progress';
import type { Table } from '../table/read-table';
import { decompose, type Decomposed } from './decompose/decompose';
import { buildDesign, type Design, type ModelChoice, type Predictor } from './design';
import { leaveOneOut } from './leave-one-out';
import { solveRidge, type Decomposition } from './ridge';

interface PathPoint {
  lambda: number;
  coefficients: number[];
  /** Mean squared leave-one-out error. */
  error: number;
}

/** A table, fitted for every λ at once. Plain data, whose size does not grow with the rows. */
export interface Fit extends Decomposed {
  choice: ModelChoice;
  terms: string[];
  dropped: Design['dropped'];
  /** λ = 0, then a logarithmic grid over the range in which λ changes the fit. */
  path: PathPoint[];
  /** The index in `path` of the least error. */
  best: number;
  /** Evenly spread rows, to plot. */
  sample: { response: Float64Array; predictors: Predictor[] };
}

const GRID_POINTS = 100;
const MOST_SAMPLE_ROWS = 10_000;
const MOST_SAMPLE_CELLS = 200_000;
/** At λ = σ² a component is halved. This many decades off, it is untouched or gone. */
const SPARE_DECADES = 3;

function lambdaGrid({ components }: Decomposition): number[] {
  const decades = components.map(({ singularValue }) => 2 * Math.log10(singularValue));
  const [least, most] = extent(decades.length > 0 ? decades : [0]);
  const low = Math.max(-300, Math.floor(least) - SPARE_DECADES);
  const high = Math.min(300, Math.floor(most) + SPARE_DECADES);
  const at = (i: number): number => 10 ** (low + ((high - low) * i) / (GRID_POINTS - 1));
  return range(GRID_POINTS).map((i) => Number(at(i).toPrecision(3)));
}

function sampleRows({ response, predictors, terms }: Design): Fit['sample'] {
  const most = Math.min(MOST_SAMPLE_ROWS, Math.floor(MOST_SAMPLE_CELLS / (terms.length + 1)));
  const rows = spreadIndices(response.length, most);
  const pick = (values: Predictor['values']): Float64Array =>
    Float64Array.from(rows, (row) => values[row]);
  return {
    response: pick(response),
    predictors: predictors.map((predictor) => ({ ...predictor, values: pick(predictor.values) })),
  };
}

export function* fitTable(table: Table, choice: ModelChoice): Progress<Fit> {
  const design = buildDesign(table, choice);
  const decomposed = yield* stage(decompose(design, choice), 0, 0.4);
  const lambdas = [0, ...lambdaGrid(decomposed)];
  const errors = yield* stage(leaveOneOut(design, decomposed, lambdas), 0.4, 1);
  return {
    ...decomposed,
    choice,
    terms: design.terms,
    dropped: design.dropped,
    path: lambdas.map((lambda, i) => ({
      lambda,
      coefficients: solveRidge(decomposed, lambda).coefficients,
      error: errors[i],
    })),
    best: maxBy(range(lambdas.length), (i) => (Number.isNaN(errors[i]) ? -Infinity : -errors[i])),
    sample: sampleRows(design),
  };
}
