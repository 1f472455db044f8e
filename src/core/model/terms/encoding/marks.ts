import { NO_TEXT, type Column } from '../../table/columns/column';
import { categoryKey } from '../../table/columns/kinds';
import { isMissing, parseNumber } from '../../table/columns/number';
import type { Table } from '../../table/read-table';

/** The marks of a missing value that hold in one column: "-99" holds in all, "age=-99" in that one. */
export function marksIn({ columns }: Table, { name }: Column, na: readonly string[]): string[] {
  return na.flatMap((mark) => {
    if (mark.startsWith(`${name}=`)) return [mark.slice(name.length + 1)];
    return columns.some((other) => mark.startsWith(`${other.name}=`)) ? [] : [mark];
  });
}

/** A mark such as 99.999 has a decimal point, whatever the table has. */
const numberOf = (mark: string): number | undefined =>
  /^-?\d+\.\d+$/.test(mark) ? Number(mark) : parseNumber(mark)?.value;

export const isMarked = (marks: readonly string[], cell: string, value: number): boolean =>
  marks.some((mark) => categoryKey(mark) === categoryKey(cell) || numberOf(mark) === value);

function withoutMarks(column: Column, marks: string[]): Column {
  const numbers = new Set(column.kind === 'date' ? [] : marks.map(numberOf));
  const levels = column.levels.filter((level) => !isMarked(marks, level, NaN));
  const newCodes = new Map(levels.map((level, code) => [level, code]));
  const isGap = (row: number): boolean =>
    numbers.has(column.values[row]) ||
    (column.codes[row] >= 0 && !newCodes.has(column.levels[column.codes[row]]));
  // A column of numbers in which "unknown" prevails was read as text.
  const isNumeric =
    column.kind !== 'date' &&
    levels.length < column.levels.length &&
    levels.some(parseNumber) &&
    levels.every((level) => parseNumber(level) || isMissing(level));
  return {
    ...column,
    kind: isNumeric ? 'number' : column.kind,
    values: column.values.map((value, row) => (isGap(row) ? NaN : value)),
    codes: column.codes.map((code, row) =>
      isGap(row) ? NO_TEXT : (newCodes.get(column.levels[code]) ?? NO_TEXT),
    ),
    levels,
    naRows: isMarked(marks, 'NA', NaN) ? undefined : column.naRows,
  };
}

/** The table with a gap wherever it has one of the marks. */
export function withGaps(table: Table, na: readonly string[] = []): Table {
  if (na.length === 0) return table;
  const columns = table.columns.map((column) => {
    const marks = marksIn(table, column, na);
    return marks.length > 0 ? withoutMarks(column, marks) : column;
  });
  return { ...table, columns };
}
