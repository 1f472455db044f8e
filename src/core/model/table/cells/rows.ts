import Papa from 'papaparse';
import { InputError } from '../../../input-error';
import type { Row } from './cells';
import { DELIMITER_CHARACTERS, splitsAtSpaces, type Delimiter } from './delimiters';

const CHUNK_CHARACTERS = 2 ** 15;
const QUOTED = '"[^"]*(?:""[^"]*)*"';

/** Rewrites what PapaParse cannot read: runs of spaces as delimiters, and padding before a quote. */
function tidy(chunk: string, delimiter: Delimiter): string {
  if (splitsAtSpaces(delimiter)) {
    const gap = new RegExp(`("[^"\\n]*")|[ \\t]{${delimiter === 'space' ? 1 : 2},}|\\t`, 'g');
    const lines = chunk.split('\n').map((line) => line.trim());
    return lines.join('\n').replace(gap, (_, quoted?: string) => quoted ?? '\t');
  }
  if (!/ "|" /.test(chunk)) return chunk;
  const padded = new RegExp(
    `(^|[\\n${DELIMITER_CHARACTERS[delimiter]}]) *(${QUOTED}) *(?![^\\n${DELIMITER_CHARACTERS[delimiter]}])`,
    'g',
  );
  return chunk.replace(padded, '$1$2');
}

/** Quotes whole any cell that only starts with a quotation, as `"Lefty" Smith` does. */
function quoteStrays(chunk: string, delimiter: string): string {
  const inCell = `[^\\n${delimiter}]`;
  const cell = new RegExp(`(?<!${inCell})(?:${QUOTED}(?!${inCell})|("[^"\\n]*"${inCell}*))`, 'g');
  return chunk.replace(cell, (whole, stray?: string) =>
    stray ? `"${stray.replaceAll('"', '""')}"` : whole,
  );
}

const parse = (chunk: string, delimiter: string): Papa.ParseResult<string[]> =>
  Papa.parse<string[]>(chunk, { delimiter, newline: '\n' });

function countLineBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Yields the rows that are not blank, a chunk at a time, with the share of the text read. */
export function* splitRows(
  text: string,
  delimiter: Delimiter,
): Generator<{ rows: Row[]; share: number }> {
  let line = 1;
  for (let start = 0, size = CHUNK_CHARACTERS; start < text.length;) {
    const lineEnd = text.indexOf('\n', start + size);
    const end = lineEnd < 0 ? text.length : lineEnd;
    const chunk = tidy(text.slice(start, end), delimiter);
    const character = DELIMITER_CHARACTERS[delimiter];
    const strict = parse(chunk, character);
    const hasStrays = strict.errors.some(({ code }) => code === 'InvalidQuotes');
    const { data, errors } = hasStrays ? parse(quoteStrays(chunk, character), character) : strict;
    if (errors.some(({ code }) => code === 'MissingQuotes') && end < text.length) {
      size *= 2; // The chunk ends inside a quoted cell.
      continue;
    }
    if (errors.length > 0) {
      const where = line + countLineBreaks(chunk.slice(0, errors[0].index));
      throw new InputError(`A quotation mark on line ${where} opens a cell but does not close it.`);
    }
    const hasQuotes = chunk.includes('"');
    const rows: Row[] = [];
    for (const untrimmed of data) {
      const cells = untrimmed.map((cell) => cell.trim());
      if (cells.some(Boolean)) rows.push({ cells, line, written: untrimmed });
      line += 1 + (hasQuotes ? countLineBreaks(untrimmed.join('')) : 0);
    }
    start = end + 1;
    size = CHUNK_CHARACTERS;
    yield { rows, share: end / text.length };
  }
}
