import type { Delimiter } from './cells/delimiters';
import type { DecimalMark } from './columns/number';

export const DATE_ORDERS = ['day-first', 'month-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** All that is detected of a file, and that the user may overrule. A part is absent where it does not apply. */
export interface TableFormat {
  /** Any WHATWG label, or ibm850. */
  encoding?: string;
  delimiter?: Delimiter;
  sheet?: string;
  header?: boolean;
  decimal?: DecimalMark;
  dates?: DateOrder;
  /** Whether a row of totals is taken as data. */
  keepsTotals?: boolean;
}
