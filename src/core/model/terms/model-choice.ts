import type { ColumnUse, MissingPolicy } from './encoding/uses';

export const PENALTIES = ['ridge', 'lasso'] as const;
export type Penalty = (typeof PENALTIES)[number];

export interface ModelChoice {
  response: string;
  predictors: readonly string[];
  degree: number;
  standardize: boolean;
  penalizeIntercept: boolean;
  penalty: Penalty;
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
