import Papa from 'papaparse';

export type CsvRows = (string | number)[][];

/** A spreadsheet would run such a cell as a formula. PapaParse's own test misses those of several lines. */
const FORMULA_START = /^(?![-+]?[\d.,]+(?:e[-+]?\d+)?%?$)\s*[=+\-@]|^[\t\r]/i;

/** The first row is the header. The byte-order mark makes Excel read the file as UTF-8. */
export function toCsv(rows: CsvRows): string {
  const cells = rows.map((row) => row.map((cell) => (Number.isNaN(cell) ? '' : cell)));
  return `\ufeff${Papa.unparse(cells, { escapeFormulae: FORMULA_START })}\r\n`;
}
