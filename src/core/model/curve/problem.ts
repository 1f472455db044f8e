import type { Source } from '../terms/term';
import { range, valuesAt, type Extent } from '../../arrays';
import { InputError, quote } from '../../input-error';
import { createRandom } from '../../random';
import {
  checkCalculated,
  checkUnambiguous,
  isCategorical,
  type Column,
} from '../table/columns/column';
import type { Table } from '../table/read-table';
import { findColumn } from '../table/roles';
import { splitRows, type Dropped } from '../terms/encoding/rows';
import { readEquation, type Equation } from './formula/equation';
import { Evaluator, type Columns } from './formula/evaluator';
import { drawerOf } from './search/draw';

export const CURVE_LOSSES = ['squared', 'absolute'] as const;
export type CurveLoss = (typeof CURVE_LOSSES)[number];

export interface CurveRequest {
  formula: string;
  starts?: readonly (readonly [name: string, value: number])[];
  /** Equal bounds fix a parameter. */
  bounds?: readonly (readonly [name: string, bounds: Extent])[];
  /** The column of known errors. */
  sigma?: string;
  loss?: CurveLoss;
}

/** The rows that are fitted, as plain data. */
interface CurveRows {
  /** The predictors. */
  columns: Columns;
  /** The left side's values. */
  response: Float64Array;
  /** What each residual is multiplied by: one over its known error, or 1. */
  weights: Float64Array;
  lines: Float64Array;
}

/** Plain data, so that it can pass between workers. */
export interface CurveProblem extends CurveRows {
  equation: Equation;
  /** How each predictor was read. */
  sources: Source[];
  /** For each parameter. */
  bounds: Extent[];
  starts: (number | undefined)[];
  hasKnownErrors: boolean;
  loss: CurveLoss;
  dropped: Dropped;
}

/** A row is undefined if so many draws of the parameters all leave it so. */
const PROBES = 60;
const MOST_LISTED = 1_000;

export const withCurveRows = (problem: CurveProblem, rows: ArrayLike<number>): CurveProblem => ({
  ...problem,
  columns: new Map([...problem.columns].map(([name, values]) => [name, valuesAt(values, rows)])),
  response: valuesAt(problem.response, rows),
  weights: valuesAt(problem.weights, rows),
  lines: valuesAt(problem.lines, rows),
});

export const isFixed = ([low, high]: Extent): boolean => low === high;

export const evaluatorOf = ({ equation, columns, response }: CurveProblem): Evaluator =>
  new Evaluator(equation.right, equation.parameters, columns, response.length);

function numeric(table: Table, name: string): Column {
  const column = findColumn(table, name);
  checkCalculated(column);
  checkUnambiguous(column);
  if (isCategorical(column)) throw new InputError(`${quote(column.name)} does not hold numbers.`);
  return column;
}

function byParameter<Value>(
  { parameters }: Equation,
  given: readonly (readonly [string, Value])[] = [],
): (Value | undefined)[] {
  const [stranger] = given.find(([name]) => !parameters.includes(name)) ?? [];
  if (stranger !== undefined)
    throw new InputError(
      `${quote(stranger)} is not a parameter. The formula has ${parameters.map(quote).join(', ')}.`,
    );
  return parameters.map((name) => new Map(given).get(name));
}

/** The rows in which no values of the parameters give the formula a value, such as log(x) where x is 0. */
function undefinedRows(problem: CurveProblem): Set<number> {
  const [evaluator, { starts }] = [evaluatorOf(problem), problem];
  let rows = range(problem.response.length);
  function probe(x: number[]): void {
    const values = evaluator.values(x);
    rows = rows.filter((row) => !Number.isFinite(values[row]));
  }
  if (starts.every((start) => start !== undefined)) probe(starts);
  if (rows.length === 0) return new Set();
  const draw = drawerOf(problem, [], createRandom(1, 'probes'));
  for (let probes = 0; probes < PROBES && rows.length > 0; probes++) probe(draw());
  return new Set(rows);
}

function without(problem: CurveProblem, reasonAt: (row: number) => string | false): CurveProblem {
  const [kept, first] = [[] as number[], [...problem.dropped.first]];
  problem.lines.forEach((line, row) => {
    const reason = reasonAt(row);
    if (!reason) kept.push(row);
    else if (first.length < MOST_LISTED) first.push({ line, reason });
  });
  const lost = problem.lines.length - kept.length;
  const { count, incomplete } = problem.dropped;
  const free = problem.bounds.filter((bounds) => !isFixed(bounds)).length;
  first.sort((a, b) => a.line - b.line);
  if (kept.length < Math.max(1, free)) {
    const why = first.length > 0 ? ` (on line ${first[0].line}, ${first[0].reason})` : '';
    throw new InputError(
      `The formula has ${free} parameters to fit, but only ${kept.length} rows can be used${why}.`,
    );
  }
  if (lost === 0) return problem;
  return {
    ...withCurveRows(problem, kept),
    dropped: { count: count + lost, incomplete: incomplete + lost, first },
  };
}

export function prepareCurve(table: Table, request: CurveRequest): CurveProblem {
  const equation = readEquation(
    request.formula,
    table.columns.map(({ name }) => name),
  );
  const bounds = byParameter(equation, request.bounds).map(
    (given): Extent => given ?? [-Infinity, Infinity],
  );
  const starts = byParameter(equation, request.starts).map((start, j) =>
    isFixed(bounds[j]) ? bounds[j][0] : start,
  );
  bounds.forEach(([low, high], j) => {
    const [name, start] = [quote(equation.parameters[j]), starts[j]];
    if (!(low <= high))
      throw new InputError(`The lower bound of ${name} is above its upper bound.`);
    if (start !== undefined && !(start >= low && start <= high))
      throw new InputError(`The start of ${name} is outside its bounds.`);
  });
  const [own, ...predictors] = [equation.response, ...equation.predictors].map((name) =>
    numeric(table, name),
  );
  const sigma = request.sigma === undefined ? undefined : numeric(table, request.sigma);
  const [kept, dropped] = splitRows(table, [own, ...predictors, ...(sigma ? [sigma] : [])], []);
  const columnsOf = (columns: Column[]): Columns =>
    new Map(columns.map(({ name, values }) => [name, valuesAt(values, kept)]));
  const lines = valuesAt(table.lines, kept);
  const errors = sigma ? valuesAt(sigma.values, kept) : lines.map(() => 1);
  const wrong = errors.findIndex((error) => !(error > 0));
  if (wrong >= 0)
    throw new InputError(
      `A known error must be above 0, but ${quote(sigma?.name ?? '')} is ${errors[wrong]} on line ${lines[wrong]}.`,
    );
  const all: CurveProblem = {
    equation,
    sources: predictors.map(({ name, kind, unit }) => ({ column: name, kind, unit })),
    columns: columnsOf(predictors),
    response: new Evaluator(equation.left, [], columnsOf([own]), kept.length).values([]),
    weights: errors.map((error) => 1 / error),
    lines,
    bounds,
    starts,
    hasKnownErrors: sigma !== undefined,
    loss: request.loss ?? 'squared',
    dropped,
  };
  const answered = without(
    all,
    (row) => !Number.isFinite(all.response[row]) && 'the left side is undefined',
  );
  const rows = undefinedRows(answered);
  return without(answered, (row) => rows.has(row) && 'the formula is undefined');
}
