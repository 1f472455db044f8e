import type { Column } from '../table/columns/column';

/** The categories that stand for a gap, and for all the rare values together. */
export const MISSING_LEVEL = '(missing)';
export const OTHER_LEVEL = '(other)';

/** How a column of the table was read for the fit. New rows are read by the same rules. */
export interface Source {
  column: string;
  kind: Column['kind'];
  unit?: Column['unit'];
  /** For a category: its values, beginning with the baseline, which has no indicator. */
  levels?: string[];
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
}

/** One column of the design, as plain data, so that it can pass between the page and a worker. */
export type Term =
  | { kind: 'number'; source: Source }
  | { kind: 'level'; source: Source; level: string }
  /** Marks the rows in which a number is missing. */
  | { kind: 'gap'; source: Source };

/** One cell of a row, as its column's terms see it. */
export interface Cell {
  /** A number as it is fitted, or a category. With neither, the average over the categories. */
  value?: number | string;
  isFilled?: boolean;
}

export const logName = (name: string): string => `log(${name})`;

export function nameOf(term: Term): string {
  const { column, kind, isLog } = term.source;
  switch (term.kind) {
    case 'number':
      return isLog ? logName(column) : kind === 'date' ? `${column} (days)` : column;
    case 'level':
      return `${column}=${term.level}`;
    case 'gap':
      return `${column}=${MISSING_LEVEL}`;
  }
}

export const sourcesOf = (term: Term): Source[] => [term.source];

/** The term's value in a row. Nothing if it is to be taken at its mean. */
export function encode(term: Term, cellOf: (column: string) => Cell): number | undefined {
  const { value, isFilled = false } = cellOf(term.source.column);
  if (term.kind === 'gap') return Number(isFilled);
  if (value === undefined) return undefined;
  return Number(term.kind === 'level' ? value === term.level : value);
}
