import type { Row } from '../cells';
import { columnOf, lineOf } from './reference';

export interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

const DATA_TAG = new TextEncoder().encode('sheetData>');
const MERGE = /<(?:\w+:)?mergeCell\s[^<>]*?ref\s*=\s*["']([$\w]+):([$\w]+)/g;

/** From the top down. They are listed after the cells, so only the end of the sheet is read. */
export function readMerges(xml: Uint8Array): Merge[] {
  let at = xml.length - DATA_TAG.length;
  while (at > 0 && !DATA_TAG.every((byte, i) => xml[at + i] === byte)) at--;
  const tail = new TextDecoder().decode(xml.subarray(Math.max(0, at)));
  return Array.from(tail.matchAll(MERGE), ([, from, to]) => ({
    top: lineOf(from),
    bottom: lineOf(to),
    left: columnOf(from),
    right: columnOf(to),
  })).toSorted((a, b) => a.top - b.top);
}

export function setCell(row: Row, column: number, cell: string, written: string): void {
  while (row.cells.length < column) row.cells.push('');
  row.cells[column] = cell;
  if (written !== cell || row.written) (row.written ??= [])[column] = written;
}

/** Gives a function that, called on each row in turn, copies merged cells to all the places that they cover. */
export function mergeFiller(merges: Merge[]): (row: Row) => void {
  let next = 0;
  let open: (Merge & { cell: string; written: string })[] = [];
  return (row) => {
    for (; merges[next]?.top <= row.line; next++) {
      const { top, left } = merges[next];
      const cell = top === row.line && row.cells[left];
      if (cell) open.push({ ...merges[next], cell, written: row.written?.[left] ?? cell });
    }
    if (open.length === 0) return;
    open = open.filter(({ bottom }) => bottom >= row.line);
    // Alone in its row, a merged cell is a title or a note, and no value of each column.
    if (row.cells.filter(Boolean).length === 1 && open.every(({ top }) => top === row.line)) return;
    for (const { left, right, cell, written } of open)
      for (let column = left; column <= right; column++) setCell(row, column, cell, written);
  };
}
