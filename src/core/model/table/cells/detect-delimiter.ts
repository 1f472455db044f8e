import { countEach, maxBy } from '../../../arrays';
import { InputError } from '../../../input-error';
import { parseDate } from '../columns/date';
import { parseNumber } from '../columns/number';
import { DELIMITER_CHARACTERS, DELIMITERS, type Delimiter } from './delimiters';
import { SAMPLE_ROWS, sampleOf, type Row } from './cells';
import { splitRows } from './rows';

const SAMPLE_CHARACTERS = 2 ** 19;

/** The commonest number of cells, counting rows with a number in them if there are any. */
export function usualWidth(rows: Row[]): number {
  const data = rows.filter(({ cells }) => cells.length > 1 && cells.some(isValue));
  const widths = countEach((data.length > 0 ? data : rows).map(({ cells }) => cells.length));
  return maxBy([...widths], ([width, count]) => count + width / 1e6)[0];
}

const isValue = (cell: string): boolean =>
  parseNumber(cell) !== undefined || parseDate(cell) !== undefined;

/** A good delimiter gives rows of one width, and cells that read as numbers or dates. */
function plausibility(text: string, delimiter: Delimiter): number {
  let rows: Row[];
  try {
    rows = sampleOf(splitRows(text, delimiter));
  } catch (error) {
    if (error instanceof InputError) return 0;
    throw error;
  }
  if (rows.length === 0) return 0;
  const width = usualWidth(rows);
  if (width < 2) return 0;
  const regular = rows.filter(({ cells }) => cells.length === width);
  const cells = regular.flatMap((row) => row.cells).filter(Boolean);
  return regular.length / rows.length + cells.filter(isValue).length / cells.length;
}

/** Cut at a line end that is outside quotes, so that no cell is left open. */
function openingOf(text: string): string {
  const lines = text.slice(0, SAMPLE_CHARACTERS).split('\n', 2 * SAMPLE_ROWS);
  if (lines.length > 1 && text.length > SAMPLE_CHARACTERS) lines.pop();
  const opening = lines.join('\n');
  if (opening.split('"').length % 2 === 1) return opening;
  const cut = opening.lastIndexOf('\n', opening.lastIndexOf('"'));
  return cut > 0 ? opening.slice(0, cut) : opening;
}

/** Takes Excel's "sep=;" line at its word, and otherwise tries each delimiter on the opening. */
export function detectDelimiter(text: string): { body: string; delimiter: Delimiter } {
  const [directive = '', declared] = /^"?sep=(.)"?[^\w\n]*$/im.exec(text.slice(0, 200)) ?? [];
  const unfenced = text.startsWith('```') ? text.replace(/^```.*$/gm, '') : text;
  const body = directive ? unfenced.replace(directive, '') : unfenced;
  const named = DELIMITERS.find((name) => DELIMITER_CHARACTERS[name] === declared);
  if (named) return { body, delimiter: named };

  const whole = openingOf(body);
  const opening = whole.replace(/^(?:[#%]|\/\/) .*\n/gm, '').trim() || whole;
  const scores = DELIMITERS.map((name) => ({ name, score: plausibility(opening, name) }));
  const best = maxBy(scores, ({ score }) => score);
  return { body, delimiter: best.score > 0 ? best.name : 'comma' };
}
