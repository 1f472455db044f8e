import { spansOf, type Span } from '../spans';

/** Part of a key, printed in the paste. */
export interface PrintedPairs {
  span: Span;
  /** In the order of print, which may put the symbol or its letter first. */
  pairs: [string, string][];
}

const FEWEST_COLUMNS = 8;
const LONGEST_ROW = 200;
const ROW_LABEL = /^[\s|]*(?:\p{L}[\p{L} ]{0,20}:|(?:cipher|plain|code|key)(?:text)?(?=[\s|]))/iu;
const CELL = /\d\d?|[^\s|,]/gu;
const BLANK = /[-_.?*·–]/;

/** Whether a pair says anything: a table may leave a cell blank. */
export const isFilled = (pair: string[]): boolean => !pair.some((cell) => BLANK.test(cell));

/** A row's cells, if it names no symbol twice. */
function cellsIn(row: string): RegExpExecArray[] {
  if (row.length > LONGEST_ROW) return [];
  const cells = [...row.replace(ROW_LABEL, (label) => ' '.repeat(label.length)).matchAll(CELL)];
  const filled = cells.map(([cell]) => cell).filter((cell) => !BLANK.test(cell));
  return new Set(filled).size === filled.length ? cells : [];
}

const isAlphabet = (cells: RegExpExecArray[]): boolean =>
  cells.length >= FEWEST_COLUMNS &&
  cells.every(([cell], i) => /\p{L}/u.test(cell) && (i === 0 || cell > cells[i - 1][0]));

/** Finds keys that are written as two rows, of which one is in the order of the alphabet. */
export function findKeyTables(text: string): PrintedPairs[] {
  const rows = spansOf(text, /.+/g)
    .filter((span) => /[^\s|:+=-]/.test(text.slice(...span)))
    .map((span) => ({ span, cells: cellsIn(text.slice(...span)) }));
  const tables: PrintedPairs[] = [];
  for (let i = 1; i < rows.length; i++) {
    const [upper, lower] = [rows[i - 1].cells, rows[i].cells];
    if (!isAlphabet(upper) && !isAlphabet(lower)) continue;
    // Where unknown letters are left as spaces, cells go together by their columns.
    const pairs = upper.flatMap((cell, column): PrintedPairs['pairs'] => {
      const below =
        upper.length === lower.length
          ? lower[column]
          : lower.find(({ index }) => index === cell.index);
      return below ? [[cell[0], below[0]]] : [];
    });
    if (pairs.length === 0 || pairs.length < Math.min(upper.length, lower.length)) continue;
    tables.push({ span: [rows[i - 1].span[0], rows[i].span[1]], pairs });
    i++;
  }
  return tables;
}
