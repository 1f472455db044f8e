import { endsAround, type Interval } from '../validation/intervals';
import type { Extent } from '../../arrays';
import { parseDate } from '../table/columns/date';
import { parseNumber } from '../table/columns/number';
import { inUnit } from '../table/columns/unit';
import type { TableFormat } from '../table/format';
import type { Decomposed } from '../fit/decompose/decomposition';
import type { Predictor } from '../terms/predictor';
import { encodeRow, inputsOf, type Input } from './new-row';
import { inOwnUnits, type Outcome } from '../terms/encoding/response';
import { predictAt } from '../fit/predict';
import type { Solution } from '../fit/solution';

export interface Model {
  decomposed: Decomposed & { outcome: Outcome };
  predictors: Predictor[];
  solution: Solution;
}

export interface Prediction {
  /** Null where the row lacks something, which `notes` then names. */
  value: number | null;
  notes: string[];
  /** Whether a gap or an unknown category was filled in. */
  isFilled?: boolean;
}

/** A cell by itself, with no column around it to settle a doubt. */
export function readAlone({ kind }: Input, cell: string, { dates, decimal }: TableFormat): number {
  if (kind === 'date') {
    const { dayFirst = NaN, monthFirst = NaN } = parseDate(cell) ?? {};
    if (dates) return dates === 'day-first' ? dayFirst : monthFirst;
    return Number.isNaN(dayFirst)
      ? monthFirst
      : Number.isNaN(monthFirst) || dayFirst === monthFirst
        ? dayFirst
        : NaN;
  }
  const { value = NaN, form } = parseNumber(cell) ?? {};
  return form === `unsure-${decimal ?? 'point'}` ? value / 1000 : value;
}

/** Gives an input's cell, and its number or date. */
type ReadCell = (input: Input) => { cell: string; value: number; written?: string };

/** Any model, as a table to predict sees it. */
export interface RowModel {
  inputs: Input[];
  /** Of the prediction, and of the figures beside it. */
  headings: string[];
  predict(read: ReadCell): Prediction;
  beside(value: number): number[];
}

export const encodeInUnits = (
  predictors: Predictor[],
  inputs: Input[],
  read: ReadCell,
): ReturnType<typeof encodeRow> =>
  encodeRow(predictors, inputs, (input) => {
    const { cell, value, written } = read(input);
    return { cell, value: inUnit(input.source.unit, value, cell, written) };
  });

export function predictRow(
  { decomposed, predictors, solution }: Model,
  inputs: Input[],
  read: ReadCell,
): Prediction {
  const { row, notes, isFilled } = encodeInUnits(predictors, inputs, read);
  if (!row) return { value: null, notes };
  const value = inOwnUnits(decomposed.outcome, predictAt(decomposed, solution, row)[0]);
  return Number.isFinite(value)
    ? { value, notes, isFilled }
    : { value: null, notes: [...notes, 'the prediction is too large'] };
}

/** The ends of a prediction's interval, in the response's own units. */
export function boundsOf({ decomposed }: Model, interval: Interval, value: number): Extent {
  const { outcome } = decomposed;
  const fitted = outcome.isLog ? Math.log(value) : value;
  const [low, high] = endsAround(interval, fitted);
  return [inOwnUnits(outcome, low), inOwnUnits(outcome, high)];
}

export interface FittedModel {
  model: Model;
  response: string;
  interval?: Interval;
}

export function rowModelOf({ model, response, interval }: FittedModel): RowModel {
  const inputs = inputsOf(model.predictors);
  const { levels, label, isLogOdds } = model.decomposed.outcome;
  const percent = interval && Number((100 * interval.level).toPrecision(12));
  return {
    inputs,
    headings: [
      isLogOdds ? `probability of ${label}` : `predicted ${levels ? label : response}`,
      ...(interval ? [`low (${percent}%)`, `high (${percent}%)`] : []),
    ],
    predict: (read) => predictRow(model, inputs, read),
    beside: (value) => (interval ? boundsOf(model, interval, value) : []),
  };
}
