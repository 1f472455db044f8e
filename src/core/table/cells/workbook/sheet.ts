import type { Row } from '../cells';
import { visitXml } from './archive';
import type { Book } from './book';

const SECONDS_A_DAY = 86_400;
const LAST_SERIAL = 2_958_465;
const MOST_COLUMNS = 16_384;

/** "C7" is 2. */
function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++)
    column = 26 * column + reference.charCodeAt(i) - 64;
  return Math.min(column, MOST_COLUMNS) - 1;
}

/** A cell's saved value, as a text file would have it. */
function written(
  { strings, isDate, epoch }: Book,
  value: string,
  type: string,
  style: number,
): string {
  if (type === 's') return strings[Number(value)] ?? '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  if (type !== 'n' || value === '') return value;
  if (isDate[style] && Math.abs(Number(value)) <= LAST_SERIAL) {
    const seconds = Math.round((Number(value) - epoch) * SECONDS_A_DAY);
    return new Date(1000 * seconds).toISOString().replace(/(?:T00:00:00)?\.000Z$/, '');
  }
  // With three decimals, the point could be taken to mark thousands.
  return /\.\d{3}$/.test(value) ? `${value}0` : value;
}

export function* sheetRows(book: Book, xml: Uint8Array): Generator<{ rows: Row[]; share: number }> {
  let rows: Row[] = [];
  let row: Row = { cells: [], line: 0 };
  let [column, type, style, value, isValue] = [-1, 'n', 0, '', false];
  const reading = visitXml(xml, {
    open(tag, attributes) {
      isValue = tag === 'v' || tag === 't';
      if (tag === 'c') {
        const { r, t = 'n', s } = attributes();
        [column, type, style, value] = [r ? columnOf(r) : column + 1, t, Number(s ?? 0), ''];
      } else if (tag === 'row') {
        [row, column] = [{ cells: [], line: Number(attributes().r ?? row.line + 1) }, -1];
      }
    },
    text(text) {
      if (isValue) value += text;
    },
    close(tag) {
      isValue = false;
      if (tag === 'row' && row.cells.length > 0) rows.push(row);
      const cell = tag === 'c' && written(book, value, type, style).trim();
      if (!cell) return;
      while (row.cells.length < column) row.cells.push('');
      row.cells[column] = cell;
    },
  });
  for (const share of reading) {
    yield { rows, share };
    rows = [];
  }
}

/** The number of tags that could be rows, counted without parsing. */
export function countRowTags(xml: Uint8Array): number {
  const [r, o, w, end] = new TextEncoder().encode('row>');
  let count = 0;
  for (let at = xml.indexOf(w); at >= 0; at = xml.indexOf(w, at + 1))
    if (xml[at + 1] === end && xml[at - 1] === o && xml[at - 2] === r) count++;
  return count;
}
