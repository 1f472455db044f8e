import { range, valuesAt, type Extent } from '../../arrays';
import { InputError, quote } from '../../input-error';
import { checkLimit, LIMITS } from '../../limits';
import { checkCalculated, checkUnambiguous, type Column } from '../table/columns/column';
import type { Table } from '../table/read-table';
import { findColumn } from '../table/roles';
import { convert, logarithms } from './encoding/convert';
import { withGaps } from './encoding/marks';
import { centering, encodePredictors, keptValues } from './encoding/predictors';
import { encodeResponse, type Outcome } from './encoding/response';
import { splitRows, type Dropped } from './encoding/rows';
import { defaultUse, type ColumnUse, type MissingPolicy } from './encoding/uses';
import type { Penalty } from '../fit/penalties/names';

export interface ModelChoice {
  response: string;
  predictors: readonly string[];
  degree: number;
  standardize: boolean;
  penalizeIntercept: boolean;
  penalty: Penalty;
  /** The use of some columns, the response among them. The others enter as their kind suggests. */
  as?: readonly ColumnUse[];
  /** Rows with a gap are dropped unless this is 'fill'. */
  missing?: MissingPolicy;
  /** Whether a column's rare values share one category. */
  pool?: boolean;
  /** Further marks of a missing value: "-99" in every column, or "age=-99" in one. */
  na?: readonly string[];
  /** The lines of rows to leave out. */
  omit?: readonly number[];
}

/** How a predictor is made from a column of the table. New rows are encoded by the same rules. */
interface Source {
  column: string;
  kind: Column['kind'];
  unit?: Column['unit'];
  /** For an indicator, the value that it marks, and the value that has none. */
  level?: string;
  baseline?: string;
  /** The values that count as OTHER_LEVEL. */
  pooled?: string[];
  isLog?: boolean;
  /** The user's marks of a missing value in this column. */
  marks?: string[];
  fillsGaps?: boolean;
  /** What a missing number is filled with: the column's median, before any logarithm. */
  fill?: number;
  /** How many cells of the column were filled. */
  gaps?: number;
  /** Whether this is the indicator of the rows in which the number is missing. */
  marksGaps?: boolean;
}

/** A predictor's powers are taken of (value − center) / scale, which keeps them well apart. */
export interface Predictor {
  name: string;
  source: Source;
  values: Float64Array | Uint8Array;
  degree: number;
  range: Extent;
  center: number;
  /** A power of two, so that dividing by it is exact. */
  scale: number;
}

export interface Design {
  response: Float64Array;
  responseMean: number;
  outcome: Outcome;
  predictors: Predictor[];
  /** The names of the terms after the intercept. */
  terms: string[];
  dropped: Dropped;
  /** The line in the file of each row. */
  lines: ArrayLike<number>;
}

export function buildDesign(read: Table, choice: ModelChoice): Design {
  const table = withGaps(read, choice.na);
  const uses = new Map(choice.as?.map(([name, use]) => [findColumn(table, name), use]));
  const named = findColumn(table, choice.response);
  const chosen = new Set(choice.predictors.map((name) => findColumn(table, name)));
  [named, ...chosen].forEach(checkCalculated);
  const [response, outcome] = encodeResponse(named, uses.get(named));
  if (chosen.has(named)) {
    throw new InputError(`${quote(response.name)} cannot be both the response and a predictor.`);
  }
  if (chosen.size === 0)
    throw new InputError('No predictor is chosen, and the fit needs at least one.');
  checkLimit('The model', chosen.size, LIMITS.predictors, 'predictors');
  const inputs = table.columns
    .filter((column) => chosen.has(column))
    .map((column) => ({
      column: convert(column, uses.get(column) ?? defaultUse(column)),
      use: uses.get(column),
    }));
  const columns = [response, ...inputs.map(({ column }) => column)];
  columns.forEach(checkUnambiguous);

  const needed = choice.missing === 'fill' ? [response] : columns;
  const [kept, dropped] = splitRows(table, needed, choice.omit ?? []);
  if (kept.length < 2) {
    const why =
      dropped.count > 0 ? ` (on line ${dropped.first[0].line}, ${dropped.first[0].reason})` : '';
    throw new InputError(`A fit needs two complete rows, but the table has ${kept.length}${why}.`);
  }
  const predictors = encodePredictors(table, inputs, kept, choice);
  checkLimit('The model', predictors.length, LIMITS.predictors, 'predictors');
  const terms = predictors.flatMap(({ name, degree }) =>
    range(degree).map((k) => (k === 0 ? name : `${name}^${k + 1}`)),
  );
  checkLimit('The model', terms.length, LIMITS.terms, 'terms (predictors times degree)');
  const lines = kept.map((row) => table.lines[row]);
  const own = keptValues(response, kept);
  const y = outcome.isLog ? logarithms(response.name, own, (index) => lines[index]) : own;
  return {
    response: y,
    responseMean: centering(y).center,
    predictors,
    terms,
    dropped,
    outcome,
    lines,
  };
}

/** The same terms, on some of the rows. */
export function withRows(design: Design, rows: ArrayLike<number>): Design {
  const predictors = design.predictors.map((predictor) => ({
    ...predictor,
    values: valuesAt(predictor.values, rows),
  }));
  return {
    ...design,
    response: valuesAt(design.response, rows),
    lines: valuesAt(design.lines, rows),
    predictors,
  };
}
