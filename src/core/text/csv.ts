import Papa from 'papaparse';

export type CsvRows = (string | number)[][];

/** A spreadsheet would run such a cell as a formula. PapaParse's own test misses those of several lines. */
const FORMULA_START = /^(?![-+]?[\d.,]+(?:e[-+]?\d+)?%?$)\s*[=+\-@]|^[\t\r]/i;

/** Makes Excel read a file as UTF-8. */
export const BYTE_ORDER_MARK = '\ufeff';

/** Each row ends its line, so that stretches can be joined. */
export function csvLines(rows: CsvRows): string {
  const cells = rows.map((row) => row.map((cell) => (Number.isNaN(cell) ? '' : cell)));
  return `${Papa.unparse(cells, { escapeFormulae: FORMULA_START })}\r\n`;
}

/** The first row is the header. */
export const toCsv = (rows: CsvRows): string => BYTE_ORDER_MARK + csvLines(rows);
