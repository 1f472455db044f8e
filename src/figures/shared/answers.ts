import type { TableFormat } from '../../core/model/table/format';

/** To the question that an ambiguous number or date raises. */
export const ANSWERS: Record<'decimal' | 'dates', [string, TableFormat][]> = {
  decimal: [
    ['Decimal point: 1,234.5', { decimal: 'point' }],
    ['Decimal comma: 1.234,5', { decimal: 'comma' }],
  ],
  dates: [
    ['Day first: 31/12', { dates: 'day-first' }],
    ['Month first: 12/31', { dates: 'month-first' }],
  ],
};
