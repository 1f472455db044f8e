import { range } from '../../../arrays';
import { quote } from '../../../input-error';
import { isAbsent, isCategorical, type Column } from '../columns/column';

const LEAST_BLANK_SHARE = 1 / 3;

/**
 * In the leading columns, a label that is written only on its group's first row is given to the rows below.
 * Such a column starts with a label, marks no gaps, and never repeats a label within the group to its left.
 */
export function withGroupLabels(
  columns: Column[],
  count: number,
  unread: ReadonlyMap<number, string>,
): Column[] {
  let blanks = 0;
  for (let row = 0; row < count && columns.length > 0; row++)
    blanks += Number(isAbsent(columns[0], row));
  if (blanks <= unread.size) return columns;
  const rows = range(count).filter((row) => !unread.has(row));
  const result = [...columns];
  let outer = new Set<number>();
  for (const [i, column] of columns.slice(0, -1).entries()) {
    const isText = isCategorical(column);
    const cells = isText ? column.codes : column.values;
    if (column.marksGaps || rows.length === 0 || isAbsent(column, rows[0])) break;
    const firsts = rows.filter((row) => !isAbsent(column, row));
    if (firsts.length < 2 || firsts.length > (1 - LEAST_BLANK_SHARE) * rows.length) break;
    const seen = new Set<number>();
    const areLabels = firsts.every((row, k) => {
      if (outer.has(row)) seen.clear();
      // Numbers are labels only if they count upward, as years do.
      const counts =
        Number.isInteger(cells[row]) &&
        (seen.size === 0 || cells[row] === cells[firsts[k - 1]] + 1);
      return (isText || counts) && !seen.has(cells[row]) && seen.add(cells[row]);
    });
    if (!areLabels) break;
    outer = new Set(firsts);
    rows.forEach((row, k) => outer.has(row) || (cells[row] = cells[rows[k - 1]]));
    result[i] = {
      ...column,
      remark: `Each label in ${quote(column.name)} is taken for the blank cells below it too.`,
    };
  }
  return result;
}
