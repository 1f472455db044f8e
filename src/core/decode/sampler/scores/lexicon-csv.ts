import { sum } from '../../../arrays';
import { InputError, quote } from '../../../input-error';
import type { Cells } from '../../../model/table/cells/cells';
import { checkUnambiguous, textAt } from '../../../model/table/columns/column';
import type { DecimalMark } from '../../../model/table/columns/number';
import { readTable, type RowRules } from '../../../model/table/read-table';
import { LIMITS } from '../../../limits';
import type { Progress } from '../../../progress';
import { APOSTROPHES } from '../../language/alphabet';
import { Lexicon, lexiconArrays } from '../../language/lexicon/lexicon';

export interface UserLexicon {
  lexicon: Lexicon;
  /** Rows with no weight, or with a word that no key could spell. */
  skipped: number;
}

const EXPECTED = 'A lexicon has two columns, word,probability or word,count';
const LEXICON_ROWS: RowRules = {
  subject: 'The lexicon',
  limit: LIMITS.lexiconWords,
  unit: 'words',
  // "null" and "nan" are words.
  isVerbatim: true,
};
const ANY_APOSTROPHE = new RegExp(`[${APOSTROPHES}]`, 'g');

/** Tells a spreadsheet's line of totals from the word "total". */
const isSumOfRest = (weights: Float64Array): boolean =>
  weights.length > 2 && Math.abs(sum(weights) / weights[weights.length - 1] - 2) < 1e-6;

export function* readLexicon(cells: Cells, decimal?: DecimalMark): Progress<UserLexicon> {
  const table = yield* readTable(cells, { decimal }, LEXICON_ROWS);
  const words = table.columns.find((column) => column.kind === 'text');
  const weightColumn = table.columns.findLast(({ kind }) => kind === 'number' || kind === 'codes');
  if (!words || !weightColumn) {
    throw new InputError(`${EXPECTED}, but this file has no ${words ? 'numbers' : 'words'}.`);
  }
  checkUnambiguous(weightColumn);
  const weights = weightColumn.values;

  const weightOf = new Map<string, number>();
  let skipped = 0;
  for (let row = 0; row < table.rows; row++) {
    const word = (textAt(words, row) ?? '').toLowerCase().replace(ANY_APOSTROPHE, "'");
    const stray = Number.isNaN(weights[row]) && textAt(weightColumn, row);
    if (stray) throw new InputError(`Line ${table.lines[row]} has ${quote(stray)} for a number.`);
    if (weights[row] < 0) {
      throw new InputError(`Line ${table.lines[row]} gives ${quote(word)} a negative weight.`);
    }
    if (word === 'total' && row === table.rows - 1 && isSumOfRest(weights)) continue;
    if (weights[row] > 0 && /^[a-z']+$/.test(word)) {
      weightOf.set(word, (weightOf.get(word) ?? 0) + weights[row]);
    } else skipped++;
  }
  if (weightOf.size === 0) {
    throw new InputError(`${EXPECTED}, but no row has a word in a–z and a positive number.`);
  }

  // Probabilities are used as they are, even if they sum to less than one. Counts are normalized.
  const total = sum([...weightOf.values()]);
  if (!Number.isFinite(total)) throw new InputError('The counts are too large to add up.');
  if (weights.some((weight) => weight >= 1)) {
    for (const [word, count] of weightOf) weightOf.set(word, count / total);
  }
  return { lexicon: new Lexicon(lexiconArrays(weightOf)), skipped };
}
