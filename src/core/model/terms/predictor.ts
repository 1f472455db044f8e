import type { Extent } from '../../arrays';
import type { Column } from '../table/columns/column';

/** How a predictor is made from a column of the table. New rows are encoded by the same rules. */
export interface Source {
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
