import { sum } from '../../../src/core/arrays';
import { CLASS_COUNT } from '../../../src/core/language/model/word-model';
import type { Bigram } from '../sphinx';
import type { Pair, WordClasses } from '../word-classes';

/** Words by their slots. A commoner pair is listed in more forms: "de la", "De la", "DE LA". */
export interface ListedPair extends Pair {
  forms: number;
}

/** About the share of running text that the rarest listed pair has. */
const CUT_OFF = 1.5e-7;
const FORMS_POWER = 1.5;
/** Two common words meet by accident often enough to be listed, but then in one form only. */
const CHANCE_WEIGHT = 0.3;
const LEAST_UNLISTED = 0.08;

/**
 * Bigrams from a list without counts. A listed pair is above the cut-off, and at least about as
 * common as its words and their classes suggest. Any other is below the cut-off.
 */
export function estimateBigrams(
  pairs: ListedPair[],
  unigram: Float64Array,
  classes: WordClasses,
): Bigram[] {
  const { classOf, affinity } = classes;
  const followers = new Map<number, ListedPair[]>();
  for (const pair of pairs)
    if (!followers.get(pair.first)?.push(pair)) followers.set(pair.first, [pair]);

  const cappedTotals = new Map<number, number>();
  function cappedTotal(cap: number): number {
    const step = Math.round(8 * Math.log(cap));
    if (!cappedTotals.has(step)) cappedTotals.set(step, sum(unigram.map((p) => Math.min(p, cap))));
    return cappedTotals.get(step) ?? 0;
  }

  return [...followers].flatMap(([first, listed]) => {
    const cutOff = CUT_OFF / unigram[first];
    const weights = listed.map(({ second, forms }) => {
      const byChance =
        unigram[second] * Math.exp(affinity[classOf[first] * CLASS_COUNT + classOf[second]]);
      return 1.5 * cutOff * forms ** FORMS_POWER + byChance * CHANCE_WEIGHT * forms ** FORMS_POWER;
    });
    const cap = cutOff / 2;
    const unlisted =
      cappedTotal(cap) - sum(listed.map(({ second }) => Math.min(unigram[second], cap)));
    const listedTotal = sum(weights);
    const left = Math.max(
      LEAST_UNLISTED,
      unlisted / (unlisted + listedTotal),
      Math.min(0.5, unlisted),
    );
    return listed.map(({ second }, i) => ({
      first,
      second,
      logp: Math.log(((1 - left) * weights[i]) / listedTotal),
      backoff: 0,
      trigrams: [],
    }));
  });
}
