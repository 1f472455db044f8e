import type { Progress } from '../../progress';
import type { Cells, Row } from '../table/cells/cells';
import type { Column } from '../table/columns/column';
import { parseDate } from '../table/columns/date';
import { parseNumber } from '../table/columns/number';
import type { Heading } from '../table/find/heading';
import { whyUnreadable } from '../table/read-table';

/** All that a cell can tell of its column's decimal mark. */
function numberSpelling(cell: string): string | undefined {
  const { form, value = 0 } = parseNumber(cell) ?? {};
  if (form === 'integer' && value !== 0 && Math.abs(value) < 1000) return 'short integer';
  return form === 'unsure-comma' && value % 10 === 0 ? 'round unsure-comma' : form;
}

/** All that a cell can tell of its column's order of day and month. */
function dateSpelling(cell: string): string | undefined {
  const date = parseDate(cell);
  if (!date) return undefined;
  if (Number.isNaN(date.dayFirst)) return 'month-first';
  if (Number.isNaN(date.monthFirst)) return 'day-first';
  return date.dayFirst === date.monthFirst ? 'plain' : 'either';
}

/** The file with only these rows. */
export const narrowed = (source: Cells, rows: Row[]): Cells => ({
  ...source,
  countRows: () => ({ most: rows.length, isExact: () => false }),
  chunks: () => [{ rows, share: 1 }],
});

/**
 * The first row with each way of spelling a number or date in each column. These few settle the same
 * doubts as the whole table, which need then never be held. `kinds` gives the places of the columns
 * that must be numbers or dates, in which any other cell becomes a gap.
 */
export function* tellingRows(
  source: Cells,
  { names, left, firstLine }: Heading,
  kinds: Map<number, Column['kind']>,
): Progress<Row[]> {
  const seen = names.map(() => new Set<string | undefined>());
  const spellings = names.map((_, i) =>
    kinds.get(left + i) === 'date' ? dateSpelling : numberSpelling,
  );
  const telling: Row[] = [];
  for (const { rows, share } of source.chunks()) {
    for (const { cells, line } of rows) {
      if (line < firstLine) continue;
      const own = left > 0 ? cells.slice(left) : cells;
      const width = whyUnreadable(own, names.length, source.layout) ? 0 : names.length;
      let isNew = false;
      for (let i = 0; i < Math.min(own.length, width); i++) {
        if (!own[i]) continue;
        const { size } = seen[i];
        if (seen[i].add(spellings[i](own[i])).size > size) isNew = true;
      }
      if (!isNew && telling.length > 0) continue;
      const isStray = (cell: string, at: number): boolean =>
        cell !== '' && kinds.has(at) && !spellings[at - left](cell);
      telling.push({ line, cells: cells.map((cell, at) => (isStray(cell, at) ? 'NA' : cell)) });
    }
    yield share;
  }
  return telling;
}
