import { InputError, quote } from '../../../input-error';
import { isCategorical, NO_TEXT, textAt, type Column } from '../../table/columns/column';
import { isMissing } from '../../table/columns/number';
import type { Use } from './uses';

function asCategory(column: Column): Column {
  const levels = new Map<string, number>();
  const codes = Int32Array.from(column.values, (value, row) => {
    const text = textAt(column, row) ?? (Number.isNaN(value) ? '' : String(value));
    if (isMissing(text)) return NO_TEXT;
    if (!levels.has(text)) levels.set(text, levels.size);
    return levels.get(text) ?? NO_TEXT;
  });
  return { ...column, kind: 'codes', codes, levels: [...levels.keys()] };
}

const hasNumbers = ({ values }: Column): boolean => values.some((v) => !Number.isNaN(v));

/** The column with the kind that its use calls for. Logarithms are taken later, of the rows that are kept. */
export function convert(column: Column, use: Use): Column {
  if (use === 'category') return isCategorical(column) ? column : asCategory(column);
  if (column.kind === 'date' && use === 'log')
    throw new InputError(`${quote(column.name)} holds dates, which have no logarithm.`);
  if (!isCategorical(column)) return column;
  if (!hasNumbers(column)) throw new InputError(`${quote(column.name)} holds no numbers.`);
  return { ...column, kind: 'number' };
}

/** Natural logarithms. A gap stays one. */
export function logarithms(
  name: string,
  values: Float64Array,
  lineOf: (index: number) => number,
): Float64Array {
  const at = values.findIndex((value) => value <= 0);
  if (at < 0) return values.map(Math.log);
  throw new InputError(
    `${quote(name)} is ${values[at]} on line ${lineOf(at)}, and only a number above 0 has a logarithm.`,
  );
}
