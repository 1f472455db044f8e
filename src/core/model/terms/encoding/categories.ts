import { MISSING_LEVEL, OTHER_LEVEL } from '../term';
import { range } from '../../../arrays';
import { NO_TEXT, type Column } from '../../table/columns/column';
import { categoryKey } from '../../table/columns/kinds';

/** A column's categories in the rows that are kept. */
export interface Categories {
  column: Column;
  levels: string[];
  codes: Int32Array;
  counts: Int32Array;
}

/** Gaps become a category. Cells that read NA become another, as that may be North America or Namibia. */
export function categoriesOf(column: Column, kept: Int32Array): Categories {
  const levels = [...column.levels];
  const codeOf = (level: string): number =>
    levels.includes(level) ? levels.indexOf(level) : levels.push(level) - 1;
  const [na, missing] = [codeOf('NA'), codeOf(MISSING_LEVEL)];
  const naRows = new Set(column.naRows);
  const counts = new Int32Array(levels.length);
  const codes = kept.map((row) => {
    const code = column.codes[row] ?? NO_TEXT;
    return code === NO_TEXT ? (naRows.has(row) ? na : missing) : code;
  });
  for (const code of codes) counts[code]++;
  return { column, levels, codes, counts };
}

/** Those that occur, the commonest first. */
const byCount = ({ counts }: Categories): number[] =>
  range(counts.length)
    .filter((code) => counts[code] > 0)
    .toSorted((a, b) => counts[b] - counts[a]);

/** A value is rare in fewer than one row in 500, but always in one row and never in five. */
const fewestRows = (rows: number): number => Math.min(5, Math.max(2, rows / 500));

/**
 * The codes to pool in each column: the rare ones, and then the least common of any column until
 * the indicators number at most `room`.
 */
export function rareCodes(all: Categories[], room: number): Set<number>[] {
  const ranked = all.map(byCount);
  const common = all.flatMap(({ counts, codes }, column) =>
    ranked[column]
      .slice(1)
      .map((code) => ({ column, count: counts[code] }))
      .filter(({ count }) => count >= fewestRows(codes.length)),
  );
  const own = all.map(() => 1);
  // A column with several values has an indicator at the least, for its pool.
  let left = room - ranked.filter(({ length }) => length > 1).length;
  for (const { column } of common.toSorted((a, b) => b.count - a.count)) {
    const isLast = own[column] === ranked[column].length - 1;
    if (!isLast && left-- > 0) own[column]++;
  }
  // A pool of one value is that value.
  return ranked.map((codes, i) => new Set(codes.length - own[i] > 1 ? codes.slice(own[i]) : []));
}

export function pool(categories: Categories, rare: Set<number>): Categories {
  if (rare.size === 0) return categories;
  const levels = [...new Set([...categories.levels, OTHER_LEVEL])];
  const other = levels.indexOf(OTHER_LEVEL);
  const codes = categories.codes.map((code) => (rare.has(code) ? other : code));
  const counts = new Int32Array(levels.length);
  for (const code of codes) counts[code]++;
  return { ...categories, levels, codes, counts };
}

/** The codes that occur, in alphabetical order, with the gaps and the pool last. The first is the baseline. */
export function inOrder(categories: Categories, isNumeric: boolean): number[] {
  const { column, levels } = categories;
  const isMadeUp = (code: number): number =>
    Number(code >= column.levels.length && levels[code] !== 'NA');
  const key = (code: number): string =>
    column.hasMergedSpellings ? categoryKey(levels[code]) : levels[code];
  return byCount(categories).toSorted(
    (a, b) =>
      isMadeUp(a) - isMadeUp(b) ||
      (isNumeric && Number(levels[a]) - Number(levels[b])) ||
      (key(a) < key(b) ? -1 : 1),
  );
}
