import { InputError, quote } from '../../../input-error';
import type { DateOrder } from '../format';
import type { DecimalMark } from './number';

/** 12% is 12 as a `percent`, which text holds, and 0.12 as a `fraction`, which a workbook does. Its times are in `days`.
 * In `money`, 10 p is 0.1. */
export type Unit = 'percent' | 'fraction' | 'days' | 'percent-or-fraction' | 'money';

export const NO_TEXT = -1;

/** A spelling such as "1,234" or "01/02/2025" that nothing else in the table explains. */
export interface Ambiguity {
  of: 'decimal' | 'dates';
  cell: string;
  line: number;
}

export interface Column {
  name: string;
  /** Codes are text that is mostly numbers, such as 12, 7 and 7B. */
  kind: 'number' | 'date' | 'codes' | 'text';
  /** NaN where the cell is not a number. A date is in days since 1970. */
  values: Float64Array;
  /** Each cell's text as an index into `levels`, or NO_TEXT. Empty if no cell holds text. */
  codes: Int32Array;
  levels: string[];
  ambiguity: Ambiguity | null;
  /** The mark that its numbers are read with, if anything shows one. */
  decimal?: DecimalMark;
  /** Set for dates whose order of day and month matters. */
  dateOrder?: DateOrder;
  /** In a column of text, the rows that read NA. They count as missing unless gaps are filled. */
  naRows?: number[];
  hasMergedSpellings?: boolean;
  /** Whether some gap is written, as NA is, and not left blank. */
  marksGaps?: boolean;
  /** Two cells whose units differ, and cannot be converted with certainty. */
  clash?: [string, string];
  /** A sentence on how its cells were read, if that is not plain. */
  remark?: string;
  /** Whether the table has a header, and that left this column out. */
  isUnnamed?: boolean;
  /** Whether some long whole number starts with a zero, as 02134 does. */
  isZeroPadded?: boolean;
  unit?: Unit;
  hasUnsavedFormulas?: boolean;
}

export const textAt = (column: Column, row: number): string | undefined =>
  column.levels[column.codes[row]];

export const isCategorical = ({ kind }: Pick<Column, 'kind'>): boolean =>
  kind === 'text' || kind === 'codes';

export const isAbsent = (column: Column, row: number): boolean =>
  isCategorical(column)
    ? (column.codes[row] ?? NO_TEXT) === NO_TEXT
    : Number.isNaN(column.values[row]);

export const UNSAVED_ADVICE = 'open the workbook in a spreadsheet and save it again';

/** Refuses a column that is empty because its formulas were never calculated. */
export function checkCalculated({ name, kind, levels, hasUnsavedFormulas }: Column): void {
  if (hasUnsavedFormulas && kind === 'text' && levels.length === 0)
    throw new InputError(`The formulas in ${quote(name)} have no saved values: ${UNSAVED_ADVICE}.`);
}

/** Empties these rows' cells in place, and forgets any text that only they held. */
export function withoutRows(column: Column, rows: number[]): Column {
  const { values, codes, levels } = column;
  for (const row of rows) [values[row], codes[row]] = [NaN, NO_TEXT];
  const renumbered = new Map<number, number>();
  codes.forEach((code, row) => {
    if (code === NO_TEXT) return;
    codes[row] = renumbered.get(code) ?? renumbered.size;
    renumbered.set(code, codes[row]);
  });
  return { ...column, levels: [...renumbered.keys()].map((code) => levels[code]) };
}

/** The caller must learn the answer from the user, and read the table again. */
export class AmbiguityError extends InputError {
  constructor(
    readonly of: Ambiguity['of'],
    message: string,
  ) {
    super(message);
  }
}

export function checkUnambiguous({ name, ambiguity, clash }: Column): void {
  if (clash)
    throw new InputError(
      `The units in ${quote(name)} differ, as in ${clash.map(quote).join(' and ')}. Write them all in one unit.`,
    );
  if (!ambiguity) return;
  const { of, cell, line } = ambiguity;
  const place = `${quote(cell)} (line ${line})`;
  const doubt =
    of === 'dates'
      ? `${place} could have its day or its month first`
      : `the ${cell.includes(',') ? 'comma' : 'point'} in ${place} could mark decimals or thousands`;
  throw new AmbiguityError(of, `In column ${quote(name)}, ${doubt}.`);
}
