import type { Row, Unseen } from '../cells';
import { isTrue, visitXml } from './archive';
import type { Book } from './book';
import { mergeFiller, readMerges, setCell } from './merges';
import { columnOf } from './reference';
import { readValue } from './value';

interface SavedCell {
  column: number;
  type: string;
  style: number;
  /** The texts of the tags of these names, where the cell has them. */
  v?: string;
  t?: string;
  hasFormula?: boolean;
}

/** Only a formula of text can have an empty result. */
const isUnsaved = ({ hasFormula, type, v, t }: SavedCell): boolean =>
  hasFormula === true && !t && (type === 'str' ? v === undefined : !v);

/** Adds to `unseen` as it goes. */
export function* sheetRows(
  book: Book,
  xml: Uint8Array,
  unseen: Unseen,
): Generator<{ rows: Row[]; share: number }> {
  const fillMerges = mergeFiller(readMerges(xml));
  let rows: Row[] = [];
  let row: Row = { cells: [], line: 0 };
  let saved: SavedCell = { column: -1, type: 'n', style: 0 };
  let within: 'v' | 't' | undefined;
  let [isHidden, isPronunciation] = [false, false];

  function closeCell(): void {
    const { column, type, style, v = '', t } = saved;
    if (isUnsaved(saved)) unseen.unsavedColumns.add(column);
    const isInline = t !== undefined && (type === 'inlineStr' || v === '');
    const [cell, written] = readValue(book, isInline ? t : v, isInline ? 'str' : type, style);
    if (cell) setCell(row, column, cell, written);
  }

  const reading = visitXml(xml, {
    open(tag, attributes) {
      within = (tag === 'v' || tag === 't') && !isPronunciation ? tag : undefined;
      if (within) saved[within] ??= '';
      else if (tag === 'c') {
        const { r, t = 'n', s } = attributes();
        saved = { column: r ? columnOf(r) : saved.column + 1, type: t, style: Number(s ?? 0) };
      } else if (tag === 'row') {
        const { r, hidden } = attributes();
        row = { cells: [], line: Number(r ?? row.line + 1) };
        [saved.column, isHidden] = [-1, isTrue(hidden)];
      } else if (tag === 'f') saved.hasFormula = true;
      else if (tag === 'rPh') isPronunciation = true;
    },
    text(text) {
      if (within) saved[within] += text;
    },
    close(tag) {
      within = undefined;
      if (tag === 'c') closeCell();
      else if (tag === 'rPh') isPronunciation = false;
      else if (tag === 'row' && row.cells.length > 0) {
        fillMerges(row);
        rows.push(row);
        if (isHidden) unseen.hiddenLines.add(row.line);
      }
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
