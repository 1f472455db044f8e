import { range, valuesAt } from '../../arrays';
import { InputError, quote } from '../../input-error';
import { checkLimit, LIMITS } from '../../limits';
import { checkCalculated, checkUnambiguous } from '../table/columns/column';
import type { Table } from '../table/read-table';
import { findColumn } from '../table/roles';
import type { Addition } from './addition';
import { encodeAddition } from './encoding/additions';
import { convert, logarithms } from './encoding/convert';
import { withGaps } from './encoding/marks';
import { centering, encodePredictors, keptValues } from './encoding/predictors';
import { encodeResponse, type Outcome } from './encoding/response';
import { splitRows, type Dropped } from './encoding/rows';
import { defaultUse } from './encoding/uses';
import type { ModelChoice } from './model-choice';
import type { Predictor } from './predictor';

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
  table: Table;
  /** The place in that table of each row. */
  kept: ArrayLike<number>;
}

const termNames = (predictors: Predictor[]): string[] =>
  predictors.flatMap(({ name, degree }) =>
    range(degree).map((k) => (k === 0 ? name : `${name}^${k + 1}`)),
  );

export function buildDesign(read: Table, choice: ModelChoice): Design {
  const table = withGaps(read, choice.na);
  const uses = new Map(choice.as?.map(([name, use]) => [findColumn(table, name), use]));
  const named = findColumn(table, choice.response);
  const chosen = new Set(choice.predictors.map((name) => findColumn(table, name)));
  [named, ...chosen].forEach(checkCalculated);
  const [response, outcome] = encodeResponse(named, uses.get(named), choice.loss);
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
  checkUnambiguous(response);
  // As categories, cells of any units may stand together.
  for (const { column, use } of inputs)
    checkUnambiguous(use === 'category' ? { ...column, clash: undefined } : column);

  const needed = choice.missing === 'fill' ? [response] : columns;
  const [kept, dropped] = splitRows(table, needed, choice.omit ?? []);
  if (kept.length < 2) {
    const why =
      dropped.count > 0 ? ` (on line ${dropped.first[0].line}, ${dropped.first[0].reason})` : '';
    throw new InputError(`A fit needs two complete rows, but the table has ${kept.length}${why}.`);
  }
  const predictors = encodePredictors(table, inputs, kept, choice);
  checkLimit('The model', predictors.length, LIMITS.predictors, 'predictors');
  const terms = termNames(predictors);
  checkLimit('The model', terms.length, LIMITS.terms, 'terms (predictors times degree)');
  const lines = kept.map((row) => table.lines[row]);
  const own = keptValues(response, kept);
  const y = outcome.isLog ? logarithms(response.name, own, (index) => lines[index]) : own;
  const straight = {
    response: y,
    responseMean: centering(y).center,
    predictors,
    terms,
    dropped,
    outcome,
    lines,
    table,
    kept,
  };
  return withAdditions(straight, choice.additions ?? []);
}

export const withPredictors = (design: Design, predictors: Predictor[]): Design => ({
  ...design,
  predictors,
  terms: termNames(predictors),
});

/** With these additions, in place of any that it has. */
export function withAdditions(design: Design, additions: readonly Addition[]): Design {
  checkLimit('The model', additions.length, LIMITS.additions, 'curves and products');
  const straight = design.predictors.filter(({ addition }) => !addition);
  const added = additions.flatMap((addition) => encodeAddition(straight, addition));
  return withPredictors(design, [...straight, ...added]);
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
    kept: valuesAt(design.kept, rows),
    predictors,
  };
}
