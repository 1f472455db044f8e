import type { LanguageArrays } from '../../src/core/decode/language/language';
import { range, sum } from '../../src/core/arrays';
import { APOSTROPHE, OPEN, SPACE } from '../../src/core/decode/language/alphabet';
import {
  CONTEXT_BASE,
  LETTER_STEP,
  LetterModel,
  ROW_LENGTH,
} from '../../src/core/decode/language/model/letter-model';
import type { Lexicon } from '../../src/core/decode/language/lexicon/lexicon';

export interface Smoothing {
  /** A context seen less often than this shares the row of a vaguer one. */
  fewest: number;
  /** How many observations the vaguer context's opinion counts for. */
  priorWeight: number;
}

const emptyCounts = (contextLength: number): Float32Array =>
  new Float32Array(CONTEXT_BASE ** contextLength * ROW_LENGTH);

export function countRunningText(text: Uint8Array, contextLength: number): Float32Array {
  const counts = emptyCounts(contextLength);
  const contexts = CONTEXT_BASE ** contextLength;
  let context = 0;
  for (const letter of text) {
    counts[context * ROW_LENGTH + letter]++;
    context = (context * CONTEXT_BASE + letter) % contexts;
  }
  return counts;
}

/** Each word counts once, as unknown words resemble rare words rather than common ones. */
export function countSpellings(lexicon: Lexicon, contextLength: number): Float32Array {
  const counts = emptyCounts(contextLength);
  const contexts = CONTEXT_BASE ** contextLength;
  const wordStart = sum(range(contextLength).map((place) => SPACE * CONTEXT_BASE ** place));
  for (let word = 0; word < lexicon.size; word++) {
    const codes = lexicon.codesOf(word);
    if (codes.includes(APOSTROPHE)) continue;
    let context = wordStart;
    for (const letter of [...codes, SPACE]) {
      counts[context * ROW_LENGTH + letter]++;
      context = (context * CONTEXT_BASE + letter) % contexts;
    }
  }
  return counts;
}

const digitAt = (context: number, placeValue: number): number =>
  Math.floor(context / placeValue) % CONTEXT_BASE;

/** Fills in the counts of contexts with OPEN places, by summing over the letters that fit there. */
function addOpenContexts(counts: Float32Array, contexts: number): void {
  for (let placeValue = 1; placeValue < contexts; placeValue *= CONTEXT_BASE) {
    for (let context = 0; context < contexts; context++) {
      const digit = digitAt(context, placeValue);
      if (digit === OPEN) continue;
      const open = context + (OPEN - digit) * placeValue;
      for (let letter = 0; letter < ROW_LENGTH; letter++) {
        counts[open * ROW_LENGTH + letter] += counts[context * ROW_LENGTH + letter];
      }
    }
  }
}

/** The same context with its oldest known letter forgotten. */
function vaguer(context: number, contexts: number): number {
  let placeValue = contexts / CONTEXT_BASE;
  while (digitAt(context, placeValue) === OPEN) placeValue /= CONTEXT_BASE;
  return context + (OPEN - digitAt(context, placeValue)) * placeValue;
}

export function letterModel(counts: Float32Array, { fewest, priorWeight }: Smoothing): LetterModel {
  const contexts = counts.length / ROW_LENGTH;
  addOpenContexts(counts, contexts);
  const rowOf = new Uint32Array(contexts);
  const rows: Float32Array[] = [];
  const uniform = new Float32Array(ROW_LENGTH).fill(1 / ROW_LENGTH);
  // A vaguer context is a greater number, so counting down finds its row ready.
  for (let context = contexts - 1; context >= 0; context--) {
    const isBlank = context === contexts - 1;
    const seen = counts.subarray(context * ROW_LENGTH, (context + 1) * ROW_LENGTH);
    const total = sum(seen);
    if (!isBlank) rowOf[context] = rowOf[vaguer(context, contexts)];
    if (total < fewest) continue;
    const prior = isBlank ? uniform : rows[rowOf[context]];
    // Witten–Bell: the more different letters follow a context, the less it is trusted.
    const weight = priorWeight * seen.filter(Boolean).length;
    rowOf[context] = rows.length;
    rows.push(seen.map((count, letter) => (count + weight * prior[letter]) / (total + weight)));
  }
  const costs = new Uint8Array(rows.length * ROW_LENGTH);
  const HIGHEST_COST = 12;
  const toCost = (p: number): number =>
    Math.round(Math.min(HIGHEST_COST, -Math.log(p)) / LETTER_STEP);
  rows.forEach((row, index) => costs.set(row.map(toCost), index * ROW_LENGTH));
  return new LetterModel(rowOf, costs);
}

/** The letter models as a model file names them. `counts` are of each letter in the sampled text. */
export const letterModelArrays = (
  counts: Float64Array,
  letters: number,
  running: LetterModel,
  spelling: LetterModel,
): Pick<LanguageArrays, 'letterShares' | `${'running' | 'spelling'}${'RowOf' | 'Costs'}`> => ({
  letterShares: Float32Array.from(counts, (count) => count / letters),
  runningRowOf: running.rowOf,
  runningCosts: running.costs,
  spellingRowOf: spelling.rowOf,
  spellingCosts: spelling.costs,
});
