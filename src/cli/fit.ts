import { ENCODINGS } from '../core/table/cells/decode-text';
import { InputError, quote } from '../core/input-error';
import { LIMITS } from '../core/limits';
import { finish } from '../core/progress';
import { decompose } from '../core/regression/decompose';
import {
  buildDesign,
  defaultPredictors,
  type Design,
  type ModelChoice,
} from '../core/regression/design';
import { dependenceNote } from '../core/regression/notes';
import { solveRidge, type RidgeSolution } from '../core/regression/ridge';
import { AmbiguousNumberError } from '../core/table/columns/column';
import { DECIMAL_MARKS } from '../core/table/columns/number';
import { readTable, type Table } from '../core/table/read-table';
import { DELIMITERS } from '../core/table/cells/delimiters';
import { splitRows } from '../core/table/cells/rows';
import { oneOf, readArguments, wholeNumber } from './arguments';
import { readInput } from './input';

const OPTIONS = {
  y: { type: 'string' },
  x: { type: 'string', multiple: true },
  lambda: { type: 'string', default: '0' },
  degree: { type: 'string', default: '1' },
  standardize: { type: 'boolean', default: false },
  'penalize-intercept': { type: 'boolean', default: false },
  delimiter: { type: 'string' },
  decimal: { type: 'string' },
  header: { type: 'string' },
  encoding: { type: 'string' },
  json: { type: 'boolean' },
} as const;
const MOST_LISTED = 10;

function readLambda(text: string): number {
  const lambda = text.trim() === '' ? NaN : Number(text);
  if (lambda >= 0 && lambda < Infinity) return lambda;
  throw new InputError(`--lambda must be a number that is 0 or more, not ${quote(text)}.`);
}

/** A list is one row of CSV, unless it is itself the name of a column. */
const namesIn = (list: string, { columns }: Table): string[] =>
  columns.some(({ name }) => name === list)
    ? [list]
    : [...splitRows(list, 'comma')].flatMap(({ rows }) =>
        rows.flatMap(({ cells }) => cells.filter(Boolean)),
      );

function designOrHint(table: Table, choice: ModelChoice): Design {
  try {
    return buildDesign(table, choice);
  } catch (error) {
    if (!(error instanceof AmbiguousNumberError)) throw error;
    throw new InputError(
      error.message.replace(/\.$/, '; say which with --decimal point or --decimal comma.'),
    );
  }
}

function toJson(
  { response, dropped, terms }: Design,
  { coefficients, sse, objective }: RidgeSolution,
): string {
  // Written out, because an object would move names such as "2020" to the front.
  const named = terms.map((term, i) => `${JSON.stringify(term)}:${coefficients[i + 1]}`);
  const counts = `"rows":${response.length},"dropped":${dropped.count}`;
  return `{${counts},"intercept":${coefficients[0]},"coefficients":{${named.join()}},"sse":${sse},"objective":${objective}}`;
}

function toText({ response, dropped, terms }: Design, solution: RidgeSolution): string {
  const names = ['(intercept)', ...terms];
  const width = Math.max(...names.map((name) => name.length));
  const line = (name: string, value: number): string =>
    `${name.padEnd(width)}  ${value < 0 ? '' : ' '}${Number(value.toPrecision(10))}`;
  return [
    `${response.length} rows used, ${dropped.count} left out`,
    ...dropped.first.slice(0, MOST_LISTED).map((row) => `  line ${row.line}: ${row.reason}`),
    ...(dropped.count > MOST_LISTED ? [`  and ${dropped.count - MOST_LISTED} more`] : []),
    '',
    ...names.map((name, i) => line(name, solution.coefficients[i])),
    '',
    line('SSE', solution.sse),
    line('objective', solution.objective),
    ...(solution.rSquared === null ? [] : [line('R²', solution.rSquared)]),
  ].join('\n');
}

export async function fit(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS, 1);
  if (values.y === undefined) throw new InputError('Name the response column with --y.');
  const lambda = readLambda(values.lambda);
  const degree = wholeNumber('degree', values.degree, 1, LIMITS.degree);
  const header = oneOf('header', values.header, ['yes', 'no']);
  const overrides = {
    delimiter: oneOf('delimiter', values.delimiter, DELIMITERS),
    decimal: oneOf('decimal', values.decimal, DECIMAL_MARKS),
    encoding: oneOf('encoding', values.encoding, ENCODINGS),
    header: header && header === 'yes',
  };
  const table = finish(readTable(await readInput(positionals[0]), overrides));
  const choice: ModelChoice = {
    response: values.y,
    predictors:
      values.x?.flatMap((list) => namesIn(list, table)) ?? defaultPredictors(table, values.y),
    degree,
    standardize: values.standardize,
    penalizeIntercept: values['penalize-intercept'],
  };
  const design = designOrHint(table, choice);
  const decomposed = finish(decompose(design, choice));
  console.log((values.json ? toJson : toText)(design, solveRidge(decomposed, lambda)));
  const note = dependenceNote(design.terms, decomposed.dependentTerms);
  if (note && lambda === 0) console.error(note);
}
