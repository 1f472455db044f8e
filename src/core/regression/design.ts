import { extent, range, sum } from '../arrays';
import { InputError, quote } from '../input-error';
import { checkLimit, LIMITS } from '../limits';
import { checkUnambiguous, NO_TEXT, textAt, type Column } from '../table/columns/column';
import type { Table } from '../table/read-table';

export interface ModelChoice {
  response: string;
  predictors: readonly string[];
  degree: number;
  standardize: boolean;
  penalizeIntercept: boolean;
}

/** A predictor's powers are taken of (value − center) / scale, which keeps them well apart. */
export interface Predictor {
  name: string;
  values: Float64Array | Uint8Array;
  degree: number;
  center: number;
  /** A power of two, so that dividing by it is exact. */
  scale: number;
}

interface DroppedRow {
  line: number;
  reason: string;
}

export interface Design {
  response: Float64Array;
  responseMean: number;
  predictors: Predictor[];
  /** The names of the terms after the intercept. */
  terms: string[];
  dropped: { count: number; first: DroppedRow[] };
}

const ISO_DATE = /^\d{4}-\d\d-\d\d$/;
const DAY_MS = 86_400_000;
const MOST_LISTED = 1_000;

function findColumn({ columns }: Table, name: string): Column {
  const loosely = (text: string): string => text.normalize('NFKC').trim().toLowerCase();
  const column =
    columns.find((candidate) => candidate.name === name) ??
    columns.find((candidate) => loosely(candidate.name) === loosely(name));
  if (column) return column;
  const names = columns.slice(0, 12).map((candidate) => quote(candidate.name));
  const more = columns.length > names.length ? ' and more' : '';
  throw new InputError(
    `There is no column ${quote(name)}; the table has ${names.join(', ')}${more}.`,
  );
}

/** Every numeric column but the response. */
export function defaultPredictors(table: Table, response: string): string[] {
  const chosen = findColumn(table, response);
  return table.columns.filter((c) => c !== chosen && c.kind === 'number').map((c) => c.name);
}

const isAbsent = (column: Column, row: number): boolean =>
  column.kind === 'number'
    ? Number.isNaN(column.values[row])
    : (column.codes[row] ?? NO_TEXT) === NO_TEXT;

function splitRows(table: Table, columns: Column[]): [kept: Int32Array, Design['dropped']] {
  const isDropped = new Uint8Array(table.rows);
  for (const column of columns) {
    for (let row = 0; row < table.rows; row++) if (isAbsent(column, row)) isDropped[row] = 1;
  }
  const kept = new Int32Array(table.rows - sum(isDropped));
  const first: DroppedRow[] = [];
  for (let row = 0, next = 0; row < table.rows; row++) {
    if (!isDropped[row]) kept[next++] = row;
    else if (first.length < MOST_LISTED) {
      const column = columns.find((candidate) => isAbsent(candidate, row)) ?? columns[0];
      const text = textAt(column, row);
      const lack = `${column.name} is ${text ? `${quote(text)}, not a number` : 'missing'}`;
      first.push({ line: table.lines[row], reason: table.unread.get(row) ?? lack });
    }
  }
  return [kept, { count: table.rows - kept.length, first }];
}

function keptValues({ values }: Column, kept: Int32Array): Float64Array {
  if (kept.length === values.length) return values;
  const picked = new Float64Array(kept.length);
  for (let i = 0; i < kept.length; i++) picked[i] = values[kept[i]];
  return picked;
}

function centered(name: string, values: Predictor['values'], degree: number): Predictor {
  const [low, high] = extent(values);
  if (low === high) return { name, values, degree, center: low, scale: 1 };
  const center = sum(values) / values.length;
  const scale = 2 ** Math.ceil(Math.log2(Math.max(high - center, center - low)));
  return { name, values, degree, center, scale };
}

/** One 0-or-1 column for each value but the first in alphabetical order, which is the baseline. */
function indicators({ name, codes, levels }: Column, kept: Int32Array): Predictor[] {
  const present = [...new Set(kept.map((row) => codes[row]))];
  checkLimit(
    `${quote(name)}, with a column for each value,`,
    present.length - 1,
    LIMITS.predictors,
    'predictors',
  );
  return present
    .toSorted((a, b) => (levels[a] < levels[b] ? -1 : 1))
    .slice(1)
    .map((code) => {
      const values = Uint8Array.from(kept, (row) => Number(codes[row] === code));
      return centered(`${name}=${levels[code]}`, values, 1);
    });
}

/** Dates such as 2024-01-31 are a trend, in days since 1970. Any other text is categories. */
function fromText(column: Column, kept: Int32Array, degree: number): Predictor[] {
  const days = column.levels.map((level) =>
    ISO_DATE.test(level) ? Date.parse(`${level}T00:00Z`) / DAY_MS : NaN,
  );
  if (days.some(Number.isNaN)) return indicators(column, kept);
  return [
    centered(
      `${column.name} (days)`,
      Float64Array.from(kept, (row) => days[column.codes[row]]),
      degree,
    ),
  ];
}

export function buildDesign(table: Table, choice: ModelChoice): Design {
  const response = findColumn(table, choice.response);
  const chosen = new Set(choice.predictors.map((name) => findColumn(table, name)));
  if (response.kind !== 'number') {
    throw new InputError(
      `The response ${quote(response.name)} must hold numbers, but it does not.`,
    );
  }
  if (chosen.has(response)) {
    throw new InputError(`${quote(response.name)} cannot be both the response and a predictor.`);
  }
  if (chosen.size === 0)
    throw new InputError('No predictor is chosen, and the fit needs at least one.');
  checkLimit('The model', chosen.size, LIMITS.predictors, 'predictors');
  const columns = table.columns.filter((column) => chosen.has(column));
  [response, ...columns].forEach(checkUnambiguous);

  const [kept, dropped] = splitRows(table, [response, ...columns]);
  if (kept.length < 2) {
    const why =
      dropped.count > 0 ? ` (on line ${dropped.first[0].line}, ${dropped.first[0].reason})` : '';
    throw new InputError(`A fit needs two complete rows, but the table has ${kept.length}${why}.`);
  }
  const predictors = columns.flatMap((column) =>
    column.kind === 'text'
      ? fromText(column, kept, choice.degree)
      : centered(column.name, keptValues(column, kept), choice.degree),
  );
  checkLimit('The model', predictors.length, LIMITS.predictors, 'predictors');
  const terms = predictors.flatMap(({ name, degree }) =>
    range(degree).map((k) => (k === 0 ? name : `${name}^${k + 1}`)),
  );
  checkLimit('The model', terms.length, LIMITS.terms, 'terms (predictors times degree)');
  const y = keptValues(response, kept);
  return {
    response: y,
    responseMean: centered(response.name, y, 1).center,
    predictors,
    terms,
    dropped,
  };
}
