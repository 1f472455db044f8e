// The lists have no full stops, so how sentences begin and end is inferred. Words go by their slots.
import { range, sum } from '../../../src/core/arrays';
import { NGRAM_SLOTS } from '../../../src/core/decode/language/model/word-model';
import type { Bigram } from '../sphinx';
import { bigram } from './pair-model';

const EDGE = 0;
/** The commonest words mostly lead on to others. */
const ENDING_POWER = -0.3;
const LIKELIEST_ENDING = 0.2;
/** Rarer words begin sentences in proportion to their use. */
const OPENERS = 3_000;
const OPENERS_SHARE = 0.88;
const OPENING_POWER = 1.2;
/** What is assumed of a word that leads few pairs. */
const PRIOR = { pairs: 150, capitalShare: 0.15 };

/** Each word's chance of ending a sentence. */
function endingChances(unigram: Float64Array): Float64Array {
  const mean = sum(unigram.subarray(1).map((p) => p * p ** ENDING_POWER));
  return unigram.map((p) => Math.min(LIKELIEST_ENDING, (unigram[EDGE] * p ** ENDING_POWER) / mean));
}

/** A word opens sentences in so far as it leads pairs with a capital, as in "Les enfants". */
function openingWeights(
  phrases: string[][],
  slotsOf: (word: string) => number[],
  unigram: Float64Array,
): Float64Array {
  const isLower = (text: string): boolean => text === text.toLowerCase();
  const leads = unigram.map(() => PRIOR.pairs);
  const capitals = unigram.map(() => PRIOR.pairs * PRIOR.capitalShare);
  for (const [first, second] of phrases) {
    if (!second || !isLower(first.slice(1)) || !(isLower(first) || isLower(second))) continue;
    for (const slot of slotsOf(first)) {
      leads[slot]++;
      if (!isLower(first)) capitals[slot]++;
    }
  }
  return unigram.map((p, slot) => (p ** OPENING_POWER * capitals[slot]) / leads[slot]);
}

export function edgeBigrams(
  phrases: string[][],
  slotsOf: (word: string) => number[],
  unigram: Float64Array,
): Bigram[] {
  const words = range(Math.min(NGRAM_SLOTS, unigram.length)).slice(1);
  const openers = words.slice(0, OPENERS);
  const weights = openingWeights(phrases, slotsOf, unigram);
  const total = sum(openers.map((word) => weights[word]));
  const endings = endingChances(unigram);
  return [
    ...openers.map((word) => bigram(EDGE, word, (OPENERS_SHARE * weights[word]) / total)),
    ...words.map((word) => bigram(word, EDGE, endings[word])),
  ];
}
