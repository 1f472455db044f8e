import { withGroupLabels } from './find/group-labels';
import { InputError, quote } from '../../input-error';
import { checkLimit, LIMITS } from '../../limits';
import type { Progress } from '../../progress';
import type { Cells, Row } from './cells/cells';
import { ColumnBuilder } from './columns/builder';
import { UNSAVED_ADVICE, withoutRows, type Column } from './columns/column';
import { asCompactDates, asDates, mergeSpellings } from './columns/kinds';
import type { DecimalMark } from './columns/number';
import { FOOTER_ROWS, notesStart } from './find/footer';
import { findHeading } from './find/heading';
import { findSummaries } from './find/summaries';
import type { TableFormat } from './format';
import { describeColumns, remarksOn } from './remarks';

export interface Table {
  columns: Column[];
  rows: number;
  /** Each row's line in the file. */
  lines: Int32Array;
  /** Rows that are not data, each with the reason. Their cells count as missing. */
  unread: Map<number, string>;
  format: TableFormat;
  sheets: string[];
  /** Sentences on how the cells were read. */
  remarks: string[];
}

export interface RowRules {
  subject: string;
  limit: number;
  unit: string;
  /** Whether text is taken letter for letter, and never as a missing value, a date or a total. */
  isVerbatim: boolean;
}

const TABLE_ROWS: RowRules = {
  subject: 'The table',
  limit: LIMITS.tableRows,
  unit: 'rows',
  isVerbatim: false,
};
export const TOTALS = 'a line of totals';
export const NOTE = 'a note';

export function whyUnreadable(
  cells: string[],
  width: number,
  layout: Cells['layout'],
): string | undefined {
  const filled = cells.findLastIndex(Boolean) + 1;
  const isRagged =
    layout === 'spaced' ? filled !== width : layout === 'delimited' && filled > width;
  return isRagged ? `${filled} cells instead of ${width}` : undefined;
}

/** The decimal mark that the table's columns agree on, if any shows one. */
function sharedMark(builders: ColumnBuilder[]): DecimalMark | undefined {
  const hasComma = builders.some(({ marks }) => marks.comma);
  const hasPoint = builders.some(({ marks }) => marks.point);
  return hasComma === hasPoint ? undefined : hasComma ? 'comma' : 'point';
}

/** Empties the rows that only sum up others, and adds them to `unread`. */
function withoutSummaries(columns: Column[], rows: number, unread: Table['unread']): Column[] {
  const { summaries, notes } = findSummaries(columns, rows, unread);
  if (summaries.size === 0) return columns;
  for (const row of summaries) unread.set(row, TOTALS);
  for (const row of notes) unread.set(row, NOTE);
  const leftOut = [...summaries, ...notes];
  return columns.map((column) => withoutRows(column, leftOut));
}

/** Finds the table among a file's cells, and each column's kind. Whatever `overrides` leaves out is detected. */
export function* readTable(
  source: Cells,
  overrides: TableFormat,
  rules: RowRules = TABLE_ROWS,
): Progress<Table> {
  const { sheet } = source.format;
  const origin = sheet ? `The sheet ${quote(sheet)}` : 'The file';
  if (source.sample.length < 2 && source.unseen?.unsavedColumns.size)
    throw new InputError(`${origin} holds formulas with no saved values: ${UNSAVED_ADVICE}.`);
  if (source.sample.length === 0) throw new InputError(`${origin} is empty.`);
  const { names, hasHeader, unnamed, left, firstLine } = findHeading(source, overrides.header);
  const checkRows = (rows: number): void =>
    checkLimit(rules.subject, rows, rules.limit, rules.unit);
  const { most, isExact } = source.countRows(firstLine);
  if (most > rules.limit && isExact()) checkRows(most);
  const capacity = Math.min(most, rules.limit);
  if (capacity * names.length > 2 * source.size + 1e6) {
    throw new InputError(`Most rows have far fewer than the table’s ${names.length} columns.`);
  }

  const builders = names.map((name) => new ColumnBuilder(name, capacity, !rules.isVerbatim));
  const lines = new Int32Array(capacity);
  const unread = new Map<number, string>();
  let rows = 0;
  function add(row: Row, reason = whyUnreadable(row.cells, names.length, source.layout)): void {
    if (rows === capacity) checkRows(rows + 1);
    if (reason) unread.set(rows, reason);
    else row.cells.forEach((cell, column) => builders[column]?.add(cell, rows, row.line));
    lines[rows++] = row.line;
  }

  let held: Row[] = [];
  for (const chunk of source.chunks()) {
    for (const row of chunk.rows) {
      if (row.line >= firstLine)
        held.push(left > 0 ? { ...row, cells: row.cells.slice(left) } : row);
    }
    for (const row of held.splice(0, held.length - FOOTER_ROWS)) add(row);
    yield chunk.share;
  }
  held = held.filter(({ cells }) => cells.some(Boolean));
  const seeksTotals = !rules.isVerbatim && !overrides.keepsTotals;
  const notes = rules.isVerbatim ? held.length : notesStart(held, names.length) || held.length;
  held.forEach((row, i) => add(row, i >= notes ? NOTE : undefined));
  if (rows === 0) throw new InputError(`${origin} has no rows of data below its first line.`);

  const decimal = overrides.decimal ?? sharedMark(builders);
  // Spreadsheets write semicolons where the comma is the decimal mark.
  const doubtsPoint =
    source.format.delimiter === 'semicolon' ||
    builders.some(({ marks }) => marks.comma && !marks.point);
  function settle(column: Column): Column {
    if (rules.isVerbatim) return column;
    if (column.kind === 'number') return asCompactDates(column, lines) ?? column;
    return asDates(column, lines, overrides.dates) ?? mergeSpellings(column);
  }
  const blankNames = new Set(unnamed);
  const read: Column[] = builders
    .map((builder, i) => ({
      ...builder.finish(rows, decimal, doubtsPoint),
      isUnnamed: blankNames.has(i),
    }))
    // A delimiter at the end of every line leaves a column with no name and no cells.
    .filter(
      ({ kind, levels, isUnnamed }) =>
        kind === 'number' || levels.length > 0 || (hasHeader && !isUnnamed),
    );
  const body = seeksTotals ? withoutSummaries(read, rows, unread) : read;
  const columns = (rules.isVerbatim ? body : withGroupLabels(body, rows, unread)).map(settle);
  describeColumns(columns, source, { names, left, firstLine });
  return {
    columns,
    rows,
    lines: lines.subarray(0, rows),
    unread,
    format: {
      ...source.format,
      header: hasHeader,
      decimal,
      dates: columns.find(({ dateOrder }) => dateOrder)?.dateOrder,
      keepsTotals: overrides.keepsTotals,
    },
    sheets: source.sheets,
    remarks: remarksOn(columns, source),
  };
}
