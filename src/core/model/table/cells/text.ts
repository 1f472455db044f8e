import { InputError } from '../../../input-error';
import type { TableFormat } from '../format';
import { sampleOf, type Cells } from './cells';
import { decodeText } from '../../../text/decode-text';
import { splitsAtSpaces } from './delimiters';
import { detectDelimiter } from './detect-delimiter';
import { fromMarkdown } from './markdown';
import { splitRows } from './rows';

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

/** Reads UTF-8, unless `overrides` names another encoding. */
export function textCells(bytes: Uint8Array, overrides: TableFormat): Cells {
  if (overrides.sheet !== undefined)
    throw new InputError('The file is not a workbook, so it has no sheets.');
  const { text, encoding } = decodeText(bytes, overrides.encoding ?? 'utf-8');
  const markdown = fromMarkdown(text);
  const { body, delimiter: detected } = markdown ?? detectDelimiter(text);
  const delimiter = overrides.delimiter ?? detected;
  return {
    format: { encoding, delimiter },
    sheets: [],
    hasRules: markdown !== undefined,
    layout: splitsAtSpaces(delimiter) ? 'spaced' : 'delimited',
    sample: sampleOf(splitRows(body, delimiter)),
    size: body.length,
    countRows: (fromLine) => ({
      most: countFilledLines(body, fromLine),
      // Lines are rows, unless a quoted cell spans several or a line holds delimiters alone.
      isExact: () => !/"|^[^\w\n]+$/m.test(body),
    }),
    chunks: () => splitRows(body, delimiter),
  };
}
