import { extent, range, sum, valuesAt, type Extent } from '../arrays';
import { InputError, quote } from '../input-error';
import { checkLimit, LIMITS } from '../limits';
import type { Penalty } from './penalties/names';
import {
  checkCalculated,
  checkUnambiguous,
  isAbsent,
  isCategorical,
  NO_TEXT,
  textAt,
  type Column,
} from '../table/columns/column';
import { categoryKey } from '../table/columns/kinds';
import { NOTE, TOTALS, type Table } from '../table/read-table';
import { findColumn } from '../table/roles';

export interface ModelChoice {
  response: string;
  predictors: readonly string[];
  degree: number;
  standardize: boolean;
  penalizeIntercept: boolean;
  penalty: Penalty;
}

/** A predictor's powers are taken of (value − center) / scale, which keeps them well apart. */
export interface Predictor {
  name: string;
  /** The table's column that it is made from and, for an indicator, the value that it marks. */
  source: {
    column: string;
    kind: Column['kind'];
    unit?: Column['unit'];
    level?: string;
    baseline?: string;
  };
  values: Float64Array | Uint8Array;
  degree: number;
  range: Extent;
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
  /** `incomplete` leaves out the rows that are not data at all, such as totals. */
  dropped: { count: number; incomplete: number; first: DroppedRow[] };
}

const MOST_LISTED = 1_000;

function markAbsent(column: Column, marks: Uint8Array): void {
  const { values, codes } = column;
  if (isCategorical(column))
    marks.forEach((_, row) => (marks[row] |= Number((codes[row] ?? NO_TEXT) === NO_TEXT)));
  else for (let row = 0; row < marks.length; row++) if (Number.isNaN(values[row])) marks[row] = 1;
}

function splitRows(table: Table, columns: Column[]): [kept: Int32Array, Design['dropped']] {
  const isDropped = new Uint8Array(table.rows);
  for (const column of columns) markAbsent(column, isDropped);
  const kept = new Int32Array(table.rows - sum(isDropped));
  const first: DroppedRow[] = [];
  for (let row = 0, next = 0; row < table.rows; row++) {
    if (!isDropped[row]) kept[next++] = row;
    else if (first.length < MOST_LISTED) {
      const column = columns.find((candidate) => isAbsent(candidate, row)) ?? columns[0];
      const text = textAt(column, row);
      const lack = `${column.name} is ${text ? `${quote(text)}, not a ${column.kind === 'date' ? 'date' : 'number'}` : 'missing'}`;
      first.push({ line: table.lines[row], reason: table.unread.get(row) ?? lack });
    }
  }
  const count = table.rows - kept.length;
  const notData = [...table.unread.values()].filter(
    (reason) => reason === TOTALS || reason === NOTE,
  );
  return [kept, { count, incomplete: count - notData.length, first }];
}

const keptValues = ({ values }: Column, kept: Int32Array): Float64Array =>
  kept.length === values.length ? values : valuesAt(values, kept);

function centering(
  values: Predictor['values'],
): Pick<Predictor, 'values' | 'range' | 'center' | 'scale'> {
  const [low, high] = extent(values);
  if (low === high) return { values, range: [low, high], center: low, scale: 1 };
  const center = sum(values) / values.length;
  const scale = 2 ** Math.ceil(Math.log2(Math.max(high - center, center - low)));
  return { values, range: [low, high], center, scale };
}

/** One 0-or-1 column for each value but the first in alphabetical order, which is the baseline. */
function indicators(
  { name, kind, codes, levels, hasMergedSpellings }: Column,
  kept: Int32Array,
): Predictor[] {
  const present = [...new Set(kept.map((row) => codes[row]))];
  checkLimit(
    `${quote(name)}, with a column for each value,`,
    present.length - 1,
    LIMITS.predictors,
    'predictors',
  );
  const sortKey = (code: number): string =>
    hasMergedSpellings ? categoryKey(levels[code]) : levels[code];
  const [baseline, ...others] = present.toSorted((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
  return others.map((code) => ({
    name: `${name}=${levels[code]}`,
    source: { column: name, kind, level: levels[code], baseline: levels[baseline] },
    degree: 1,
    ...centering(Uint8Array.from(kept, (row) => Number(codes[row] === code))),
  }));
}

export function buildDesign(table: Table, choice: ModelChoice): Design {
  const named = findColumn(table, choice.response);
  // To be asked for as the response shows that its few codes are slips.
  const response: Column = named.kind === 'codes' ? { ...named, kind: 'number' } : named;
  const chosen = new Set(choice.predictors.map((name) => findColumn(table, name)));
  [named, ...chosen].forEach(checkCalculated);
  if (response.kind !== 'number') {
    throw new InputError(
      `The response ${quote(response.name)} must hold numbers, but it does not.`,
    );
  }
  if (chosen.has(named)) {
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
    isCategorical(column)
      ? indicators(column, kept)
      : {
          name: column.name,
          source: { column: column.name, kind: column.kind, unit: column.unit },
          degree: choice.degree,
          ...centering(keptValues(column, kept)),
        },
  );
  checkLimit('The model', predictors.length, LIMITS.predictors, 'predictors');
  const terms = predictors.flatMap(({ name, degree }) =>
    range(degree).map((k) => (k === 0 ? name : `${name}^${k + 1}`)),
  );
  checkLimit('The model', terms.length, LIMITS.terms, 'terms (predictors times degree)');
  const y = keptValues(response, kept);
  return {
    response: y,
    responseMean: centering(y).center,
    predictors,
    terms,
    dropped,
  };
}

/** The same terms, on some of the rows. */
export function withRows(design: Design, rows: ArrayLike<number>): Design {
  const predictors = design.predictors.map((predictor) => ({
    ...predictor,
    values: valuesAt(predictor.values, rows),
  }));
  return { ...design, response: valuesAt(design.response, rows), predictors };
}
