import { InputError, quote } from '../core/input-error';
import { LIMITS } from '../core/limits';
import { finish } from '../core/progress';
import { decompose } from '../core/regression/decompose/decompose';
import { buildDesign, type Design, type ModelChoice } from '../core/regression/design';
import { dependenceNote, lossNote } from '../core/regression/notes';
import { solveRidge, type RidgeSolution } from '../core/regression/ridge';
import { AmbiguityError } from '../core/table/columns/column';
import { DECIMAL_MARKS } from '../core/table/columns/number';
import { readTable, type Table } from '../core/table/read-table';
import { DELIMITERS } from '../core/table/cells/delimiters';
import { splitRows } from '../core/table/cells/rows';
import { openCells } from '../core/table/cells/open';
import { DATE_ORDERS, type TableFormat } from '../core/table/format';
import { assignRoles, checkHasPredictors, listSkipped, type Roles } from '../core/table/roles';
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
  sheet: { type: 'string' },
  dates: { type: 'string' },
  'keep-totals': { type: 'boolean' },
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
    if (!(error instanceof AmbiguityError)) throw error;
    const flags = { decimal: DECIMAL_MARKS, dates: DATE_ORDERS }[error.of].map(
      (choice) => `--${error.of} ${choice}`,
    );
    throw new InputError(error.message.replace(/\.$/, `; say which with ${flags.join(' or ')}.`));
  }
}

function toJson(
  { response, dropped, terms }: Design,
  { coefficients, sse, objective }: RidgeSolution,
  { skipped }: Roles,
): string {
  // Written out, because an object would move names such as "2020" to the front.
  const named = terms.map((term, i) => `${JSON.stringify(term)}:${coefficients[i + 1]}`);
  const counts = `"rows":${response.length},"dropped":${dropped.count}`;
  return `{${counts},"intercept":${coefficients[0]},"coefficients":{${named.join()}},"sse":${sse},"objective":${objective},"skipped":${JSON.stringify(Object.fromEntries(skipped))}}`;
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

/** Scripts rely on the name that the first release gave to a column of plain ISO dates that `--x` chose. */
function withReleasedNames(design: Design, { columns }: Table): Design {
  const dates = columns.filter(
    ({ kind, levels }) =>
      kind === 'date' && levels.every((level) => /^\d{4}-\d\d-\d\d$/.test(level)),
  );
  const rename = (term: string): string =>
    term.replace(/^(.*?)(\^\d+)?$/s, (whole, name, power = '') =>
      dates.some((date) => date.name === name) ? `${name} (days)${power}` : whole,
    );
  return { ...design, terms: design.terms.map(rename) };
}

/** Nothing if the whole file was used as it stands. */
function decisions(
  { format, sheets }: Table,
  { response, dropped }: Design,
  { skipped }: Roles,
): string | undefined {
  if (skipped.length === 0 && dropped.count === 0 && sheets.length < 2) return undefined;
  const [first] = dropped.first;
  return [
    `${response.length} rows used${sheets.length > 1 ? ` from sheet ${quote(format.sheet ?? '')}` : ''}`,
    first &&
      `${dropped.count} left out (line ${first.line}: ${first.reason}${dropped.count > 1 ? '; …' : ''})`,
    skipped.length > 0 && `columns left out: ${listSkipped(skipped)}`,
  ]
    .filter(Boolean)
    .join('; ')
    .concat('.');
}

export async function fit(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS, 1);
  if (values.y === undefined) throw new InputError('Name the response column with --y.');
  const lambda = readLambda(values.lambda);
  const degree = wholeNumber('degree', values.degree, 1, LIMITS.degree);
  const header = oneOf('header', values.header, ['yes', 'no']);
  const overrides: TableFormat = {
    delimiter: oneOf('delimiter', values.delimiter, DELIMITERS),
    decimal: oneOf('decimal', values.decimal, DECIMAL_MARKS),
    encoding: values.encoding,
    sheet: values.sheet,
    dates: oneOf('dates', values.dates, DATE_ORDERS),
    keepsTotals: values['keep-totals'],
    header: header && header === 'yes',
  };
  const table = finish(
    readTable(await openCells(await readInput(positionals[0]), overrides, values.y), overrides),
  );
  const listed = values.x?.flatMap((list) => namesIn(list, table));
  const roles = listed ? { predictors: listed, skipped: [] } : assignRoles(table, values.y);
  if (!listed) checkHasPredictors(roles);
  const choice: ModelChoice = {
    response: values.y,
    predictors: roles.predictors,
    degree,
    standardize: values.standardize,
    penalizeIntercept: values['penalize-intercept'],
  };
  const design = designOrHint(table, choice);
  const decomposed = finish(decompose(design, choice));
  const shown = listed ? withReleasedNames(design, table) : design;
  console.log((values.json ? toJson : toText)(shown, solveRidge(decomposed, lambda), roles));
  const notes = [
    decisions(table, design, roles),
    lossNote(design.response.length, design.dropped),
    lambda === 0 && dependenceNote(design.terms, decomposed.dependentTerms),
  ];
  for (const note of notes.filter(Boolean)) console.error(note);
}
