import type { Extent } from '../../arrays';
import { splineAt, type Spline } from './spline';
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
  | { kind: 'gap'; source: Source }
  | ({ kind: 'spline'; source: Source } & Spline)
  | { kind: 'product'; factors: Centered[] };

/** A factor of a product is held within its fitted range, and taken from its mean, so that its own term keeps the average slope. */
export interface Centered {
  term: Term;
  center: number;
  range: Extent;
}

export const centered = ({ center, range }: Centered, value: number): number =>
  Math.min(range[1], Math.max(range[0], value)) - center;

/** One cell of a row, as its column's terms see it. */
export interface Cell {
  /** A number as it is fitted, or a category. With neither, the average over the categories. */
  value?: number | string;
  isFilled?: boolean;
}

export const logName = (name: string): string => `log(${name})`;

export function nameOf(term: Term): string {
  if (term.kind === 'product') return term.factors.map((factor) => nameOf(factor.term)).join(' × ');
  const { column, kind, isLog } = term.source;
  switch (term.kind) {
    case 'number':
      return isLog ? logName(column) : kind === 'date' ? `${column} (days)` : column;
    case 'level':
      return `${column}=${term.level}`;
    case 'spline':
      return `spline(${column}, ${term.index + 1})`;
    case 'gap':
      return `${column}=${MISSING_LEVEL}`;
  }
}

export const sourcesOf = (term: Term): Source[] =>
  term.kind === 'product'
    ? term.factors.flatMap((factor) => sourcesOf(factor.term))
    : [term.source];

/** The term's value in a row. Undefined if it is to be taken at its mean. */
export function encode(term: Term, cellOf: (column: string) => Cell): number | undefined {
  if (term.kind === 'product')
    return term.factors.reduce(
      (product, factor) => product * centered(factor, encode(factor.term, cellOf) ?? factor.center),
      1,
    );
  const { value, isFilled = false } = cellOf(term.source.column);
  if (term.kind === 'gap') return Number(isFilled);
  if (value === undefined) return undefined;
  if (term.kind === 'spline') return splineAt(term, Number(value));
  return Number(term.kind === 'level' ? value === term.level : value);
}
