import { decodeText, type Encoding } from './cells/decode-text';
import { InputError } from '../input-error';
import { checkFileSize, checkLimit, LIMITS } from '../limits';
import type { Progress } from '../progress';
import type { Column } from './columns/column';
import { ColumnBuilder } from './columns/builder';
import { detectDelimiter, sampleRows } from './cells/detect-delimiter';
import { detectHeading } from './find/heading';
import type { DecimalMark } from './columns/number';
import { splitsAtSpaces, type Delimiter } from './cells/delimiters';
import { splitRows, type Row } from './cells/rows';

export interface TableFormat {
  encoding: Encoding;
  delimiter: Delimiter;
  decimal: DecimalMark;
  header: boolean;
}

export interface Table {
  columns: Column[];
  rows: number;
  /** Each row's line in the file. */
  lines: Int32Array;
  /** Rows that were not read at all, each with the reason. Their cells count as missing. */
  unread: Map<number, string>;
  format: TableFormat;
}

export interface RowRules {
  subject: string;
  limit: number;
  unit: string;
  /** Whether "NA" and the like mean a missing value in a text column. */
  textCanBeMissing: boolean;
}

const TABLE_ROWS: RowRules = {
  subject: 'The table',
  limit: LIMITS.tableRows,
  unit: 'rows',
  textCanBeMissing: true,
};

const TOTAL = /^(?:grand )?(?:totals?|sum|average|mean):?$/i;

function countFilledLines(text: string, fromLine: number): number {
  let filled = 0;
  for (let start = 0, line = 1; start < text.length; line++) {
    const lineEnd = text.indexOf('\n', start);
    const end = lineEnd < 0 ? text.length : lineEnd;
    if (line >= fromLine && end > start) filled++;
    start = end + 1;
  }
  return filled;
}

function whyUnreadable({ cells }: Row, width: number, spaced: boolean): string | undefined {
  const filled = cells.findLastIndex(Boolean) + 1;
  // Between spaces, nothing shows which cell of a short row is the empty one.
  if (filled > width || (spaced && filled < width)) return `${filled} cells instead of ${width}`;
  return undefined;
}

/** Reads a table as people save it. Whatever `overrides` leaves out is detected. */
export function* readTable(
  bytes: Uint8Array,
  overrides: Partial<TableFormat>,
  rules: RowRules = TABLE_ROWS,
): Progress<Table> {
  checkFileSize(bytes.length);
  const { text, encoding } = decodeText(bytes, overrides.encoding);
  const { body, delimiter: detected } = detectDelimiter(text);
  const delimiter = overrides.delimiter ?? detected;
  const spaced = splitsAtSpaces(delimiter);
  const sample = sampleRows(body, delimiter);
  if (sample.length === 0) throw new InputError('The file is empty.');
  const { names, hasHeader, firstLine } = detectHeading(sample, spaced, overrides.header);

  const filledLines = countFilledLines(body, firstLine);
  const checkRows = (rows: number): void =>
    checkLimit(rules.subject, rows, rules.limit, rules.unit);
  // Lines are rows, unless a quoted cell spans several or a line holds delimiters alone.
  if (filledLines > rules.limit && !/"|^[^\w\n]+$/m.test(body)) checkRows(filledLines);
  const capacity = Math.min(filledLines, rules.limit);
  if (capacity * names.length > 2 * body.length + 1e6) {
    throw new InputError(`Most rows have far fewer than the table’s ${names.length} columns.`);
  }

  const builders = names.map((name) => new ColumnBuilder(name, capacity, rules.textCanBeMissing));
  const lines = new Int32Array(capacity);
  const unread = new Map<number, string>();
  let rows = 0;
  for (const chunk of splitRows(body, delimiter)) {
    const footer = chunk.share > 1 - 2 / body.length ? chunk.rows.at(-1) : undefined;
    for (const row of chunk.rows) {
      if (row.line < firstLine) continue;
      if (rows === capacity) checkRows(rows + 1);
      const isTotal = row === footer && rules.textCanBeMissing && TOTAL.test(row.cells[0]);
      const reason = isTotal ? 'a line of totals' : whyUnreadable(row, names.length, spaced);
      if (reason) unread.set(rows, reason);
      else row.cells.forEach((cell, column) => builders[column]?.add(cell, rows, row.line));
      lines[rows++] = row.line;
    }
    yield chunk.share;
  }
  if (rows === 0) throw new InputError('The file has no rows of data below its first line.');

  const usesCommas = builders.some(({ marks }) => marks.comma && !marks.point);
  // Spreadsheets write semicolons where the comma is the decimal mark.
  const doubtsPoint =
    usesCommas || (delimiter === 'semicolon' && !builders.some(({ marks }) => marks.point));
  const columns = builders.map((builder) => builder.finish(rows, overrides.decimal, doubtsPoint));
  const decimal = overrides.decimal ?? (usesCommas ? 'comma' : 'point');
  return {
    // A delimiter at the end of every line leaves a column with no name and no cells.
    columns: columns.filter(
      ({ name, kind, levels }, i) =>
        kind === 'number' || levels.length > 0 || name !== `Column ${i + 1}`,
    ),
    rows,
    lines: lines.subarray(0, rows),
    unread,
    format: { encoding, delimiter, decimal, header: hasHeader },
  };
}
