import { InputError, quote } from '../../input-error';

export const NO_TEXT = -1;

/** A spelling such as "1,234" that nothing else in its column explains. */
export interface Ambiguity {
  cell: string;
  line: number;
}

export interface Column {
  name: string;
  kind: 'number' | 'text';
  /** NaN where the cell is not a number. */
  values: Float64Array;
  /** Each cell's text as an index into `levels`, or NO_TEXT. Empty if no cell holds text. */
  codes: Int32Array;
  levels: string[];
  ambiguity: Ambiguity | null;
}

export const textAt = (column: Column, row: number): string | undefined =>
  column.levels[column.codes[row]];

function describeAmbiguity(name: string, { cell, line }: Ambiguity): string {
  const mark = cell.includes(',') ? 'comma' : 'point';
  return `In column ${quote(name)}, the ${mark} in ${quote(cell)} (line ${line}) could mark decimals or thousands`;
}

/** The caller must learn the decimal mark from the user, and read the table again. */
export class AmbiguousNumberError extends InputError {}

export function checkUnambiguous({ name, ambiguity }: Column): void {
  if (ambiguity) throw new AmbiguousNumberError(`${describeAmbiguity(name, ambiguity)}.`);
}
