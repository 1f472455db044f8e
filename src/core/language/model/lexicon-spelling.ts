import { APOSTROPHE, SPACE } from '../alphabet';
import type { Language } from '../language';
import type { Lexicon } from '../lexicon/lexicon';
import { CONTEXT_BASE, LETTER_STEP, LetterModel, ROW_LENGTH } from './letter-model';

const CONTEXT_LENGTH = 4;
/** Witten–Bell smoothing: the shorter context counts as so many observations for each distinct letter seen. */
const PRIOR_WEIGHT = 3;

/** Each letter of each word, and each word's end, as `context * ROW_LENGTH + letter`. In order. */
function sortedNgrams({ codes, wordStart, size }: Lexicon, contexts: number): Uint32Array {
  const ngrams = new Uint32Array(codes.length + size);
  const allSpaces = (SPACE * (contexts - 1)) / (CONTEXT_BASE - 1);
  let count = 0;
  for (let word = 0; word < size; word++) {
    let context = allSpaces;
    for (let at = wordStart[word]; at < wordStart[word + 1]; at++) {
      if (codes[at] === APOSTROPHE) continue;
      ngrams[count++] = context * ROW_LENGTH + codes[at];
      context = (context * CONTEXT_BASE + codes[at]) % contexts;
    }
    ngrams[count++] = context * ROW_LENGTH + SPACE;
  }
  return ngrams.subarray(0, count).sort();
}

/** A spelling model with one more letter of context, counted in the lexicon. It backs off to `base`. */
function raiseOrder(base: LetterModel, lexicon: Lexicon): LetterModel {
  const baseContexts = base.rowOf.length;
  const rowOf = new Uint32Array(baseContexts * CONTEXT_BASE);
  for (let at = 0; at < rowOf.length; at += baseContexts) rowOf.set(base.rowOf, at);
  const ngrams = sortedNgrams(lexicon, rowOf.length);
  const costs = new Uint8Array(
    base.costs.length + Math.min(ngrams.length, rowOf.length) * ROW_LENGTH,
  );
  costs.set(base.costs);
  let filled = base.costs.length;
  const counts = new Int32Array(ROW_LENGTH);
  for (let at = 0; at < ngrams.length;) {
    const context = Math.floor(ngrams[at] / ROW_LENGTH);
    let total = 0;
    let weight = 0;
    counts.fill(0);
    for (; at < ngrams.length && ngrams[at] < (context + 1) * ROW_LENGTH; at++, total++)
      if (counts[ngrams[at] % ROW_LENGTH]++ === 0) weight += PRIOR_WEIGHT;
    const backoffLogp = Math.log(weight / (total + weight));
    rowOf[context] = filled / ROW_LENGTH;
    for (let letter = 0; letter < ROW_LENGTH; letter++) {
      let logp = backoffLogp + base.logp(context % baseContexts, letter);
      if (counts[letter] > 0) logp = Math.log(Math.exp(logp) + counts[letter] / (total + weight));
      costs[filled++] = Math.round(-logp / LETTER_STEP);
    }
  }
  return new LetterModel(rowOf, costs.slice(0, filled));
}

const built = new WeakMap<Language, Language>();

/**
 * The language with a spelling model of letter 5-grams. A quick model's file holds only trigrams, to
 * stay small, and those cannot tell FETISHES from PETISHES when its lexicon has neither.
 */
export function withLexiconSpelling(language: Language): Language {
  const known = built.get(language);
  if (known) return known;
  let { spelling } = language;
  while (spelling.contextLength < CONTEXT_LENGTH) spelling = raiseOrder(spelling, language.lexicon);
  const refined = { ...language, spelling };
  built.set(language, refined);
  return refined;
}
