import type { TableFormat } from '../format';

export interface Row {
  /** Trimmed. */
  cells: string[];
  line: number;
  /** The cells untrimmed, and a workbook's 0.12 as "12%". One that is absent here is as in `cells`. */
  written?: (string | undefined)[];
}

/** Where a sheet holds more or less than a spreadsheet shows of it. */
export interface Unseen {
  hiddenLines: Set<number>;
  /** The columns with a formula that was never calculated. */
  unsavedColumns: Set<number>;
}

export const SAMPLE_ROWS = 200;

/** The first stage's result: a file as rows of text, whatever it was saved as. */
export interface Cells {
  format: TableFormat;
  /** All of a workbook's sheets. */
  sheets: string[];
  /** Between spaces, nothing shows which cell of a short row is the empty one. In a grid, every cell has its place. */
  layout: 'spaced' | 'delimited' | 'grid';
  /** Whether a line that is skipped is a rule, as in Markdown, and no blank row. */
  hasRules?: boolean;
  /** The first rows that are not blank. */
  sample: Row[];
  /** The size of the file in characters, which bounds how many cells it can hold. */
  size: number;
  /** At least as many as there are from this line on. `isExact` may be slow. */
  countRows(fromLine: number): { most: number; isExact(): boolean };
  /** The rows that are not blank, some at a time, with the share of the file that is read. */
  chunks(): Iterable<{ rows: Row[]; share: number }>;
  /** Complete once all chunks are read. */
  unseen?: Unseen;
}

export function sampleOf(chunks: Iterable<{ rows: Row[] }>): Row[] {
  const sample: Row[] = [];
  for (const { rows } of chunks) {
    sample.push(...rows.slice(0, SAMPLE_ROWS - sample.length));
    if (sample.length === SAMPLE_ROWS) break;
  }
  return sample;
}
