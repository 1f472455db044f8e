import { InputError, quote } from '../../input-error';
import type { Addition } from './addition';
import type { ColumnUse, MissingPolicy } from './encoding/uses';

export const PENALTIES = ['ridge', 'lasso'] as const;
export type Penalty = (typeof PENALTIES)[number];

export const LOSSES = ['squared', 'logistic'] as const;
export type Loss = (typeof LOSSES)[number];

/** Which rows are held out together. A group with no column is rows that are equal in every predictor. */
export interface Split {
  by: 'rows' | 'time' | 'group';
  column?: string;
}

export function readSplit(text: string): Split {
  if (text === 'rows') return { by: 'rows' };
  if (text === 'copies') return { by: 'group' };
  const by = (['time', 'group'] as const).find((one) => text.startsWith(`${one}:`));
  const column = by && text.slice(by.length + 1);
  if (by && column) return { by, column };
  throw new InputError(`${quote(text)} is not rows, copies, time:COLUMN or group:COLUMN.`);
}

export const writeSplit = ({ by, column }: Split): string =>
  column === undefined ? (by === 'rows' ? by : 'copies') : `${by}:${column}`;

export interface ModelChoice {
  response: string;
  predictors: readonly string[];
  degree: number;
  standardize: boolean;
  penalizeIntercept: boolean;
  penalty: Penalty;
  /** Curves and products of the predictors. */
  additions?: readonly Addition[];
  /** Squared, unless this says otherwise. */
  loss?: Loss;
  /** Left out for the strictest split that makes a difference. */
  validate?: Split;
  /** The use of some columns, the response among them. The others enter as their kind suggests. */
  as?: readonly ColumnUse[];
  /** Rows with a gap are dropped unless this is 'fill'. */
  missing?: MissingPolicy;
  /** Whether a column's rare values share one category. */
  pool?: boolean;
  /** Further marks of a missing value: "-99" in every column, or "age=-99" in one. */
  na?: readonly string[];
  /** The lines of rows to leave out. */
  omit?: readonly number[];
}
