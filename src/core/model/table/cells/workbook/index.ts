import { sum } from '../../../../arrays';
import { InputError, quote } from '../../../../input-error';
import { parseNumber } from '../../columns/number';
import { sampleOf, type Cells, type Unseen } from '../cells';
import { damaged, unzipped } from './archive';
import { readBook, type Book, type Sheet } from './book';
import { countRowTags, sheetRows } from './sheet';

/** Each must be unzipped to be judged. */
const MOST_SHEETS_TRIED = 12;
/** A sheet with so many rows of numbers is a table, and no cover page. */
const ENOUGH_ROWS = 12;

function open(archive: Uint8Array, book: Book, { name, path }: Sheet): Cells {
  const xml = unzipped(archive, path);
  if (!xml) throw damaged();
  const unseen: Unseen = { hiddenLines: new Set(), unsavedColumns: new Set() };
  const sample = sampleOf(sheetRows(book, xml, unseen));
  // A sheet leaves out the empty cells at the end of a row.
  const width = Math.max(...sample.map(({ cells }) => cells.length));
  for (const { cells } of sample) while (cells.length < width) cells.push('');
  return {
    format: { sheet: name },
    sheets: book.sheets.map((sheet) => sheet.name),
    layout: 'grid',
    sample,
    size: xml.length,
    countRows: () => ({ most: countRowTags(xml), isExact: () => false }),
    chunks: () => sheetRows(book, xml, unseen),
    unseen,
  };
}

const rowsOfNumbers = ({ sample }: Cells): number =>
  sum(
    sample.map(({ cells }) => Number(cells.filter(Boolean).length > 1 && cells.some(parseNumber))),
  );

/** The sheet that is named, or else the first that holds a table. */
export function workbookCells(
  archive: Uint8Array,
  wanted: string | undefined,
  column: string | undefined,
): Cells {
  const book = readBook(archive);
  if (wanted !== undefined) {
    const sheet =
      book.sheets.find(({ name }) => name === wanted) ??
      book.sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
    if (sheet) return open(archive, book, sheet);
    const names = book.sheets.map(({ name }) => quote(name)).join(', ');
    throw new InputError(`There is no sheet ${quote(wanted)}; the workbook has ${names}.`);
  }

  const names = ({ sample }: Cells): boolean =>
    column === undefined ||
    sample.some(({ cells }) => cells.some((cell) => cell.toLowerCase() === column.toLowerCase()));
  const merit = (cells: Cells): number =>
    Math.min(ENOUGH_ROWS, rowsOfNumbers(cells)) * (names(cells) ? 1 : 0.01);
  const [first, ...rest] = book.sheets.toSorted((a, b) => Number(a.isHidden) - Number(b.isHidden));
  let best = open(archive, book, first);
  for (const sheet of rest.filter(({ isHidden }) => !isHidden).slice(0, MOST_SHEETS_TRIED)) {
    if (merit(best) === ENOUGH_ROWS) break;
    const cells = open(archive, book, sheet);
    if (merit(cells) > 1.5 * merit(best)) best = cells;
  }
  return best;
}
