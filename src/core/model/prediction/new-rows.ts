import { endsAround, type Interval } from '../validation/intervals';
import type { Extent } from '../../arrays';
import { parseDate } from '../table/columns/date';
import { parseNumber } from '../table/columns/number';
import { inUnit } from '../table/columns/unit';
import type { TableFormat } from '../table/format';
import type { Decomposed } from '../fit/decompose/decomposition';
import type { Predictor } from '../terms/predictor';
import { encodeRow, type Input } from './new-row';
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

/** `read` gives an input's cell, and its number or date. */
export function predictRow(
  { decomposed, predictors, solution }: Model,
  inputs: Input[],
  read: (input: Input) => { cell: string; value: number; written?: string },
): Prediction {
  const { row, notes, isFilled } = encodeRow(predictors, inputs, (input) => {
    const { cell, value, written } = read(input);
    return { cell, value: inUnit(input.source.unit, value, cell, written) };
  });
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
