import { CLASS_COUNT } from '../../../src/core/decode/language/model/word-model';
import type { Bigram } from '../sphinx';
import type { Pair, WordClasses } from '../word-classes';

/** Words by their slots. A commoner pair is listed in more forms: "de la", "De la", "DE LA". */
export interface ListedPair extends Pair {
  forms: number;
}

/** About the share of running text that a pair needs, to be listed in one form. */
const CUT_OFF = 2.7e-7;
const FORMS_POWER = { least: 1.25, beyond: 1.6 };
/** At least this much of a word's use is shared out by the fitting, whatever else claims it. */
const LEAST_FITTED = 0.3;
const FITTING_ROUNDS = 6;

/** The share of a word's uses that its listed neighbours on one side cover. */
const covered = (neighbours: number): number => 1 / (1 + 2.1 / neighbours ** 0.35);

/**
 * Bigrams from a list without counts. Each listed pair is above the cut-off. The rest is shared out by
 * iterative proportional fitting, so that each word leads and follows about as often as it occurs.
 * No pair can claim the uses that `edges` give to the beginnings and ends of sentences.
 */
export function estimateBigrams(
  pairs: ListedPair[],
  unigram: Float64Array,
  { classOf, affinity }: WordClasses,
  edges: Bigram[],
): Bigram[] {
  function totals(side: keyof Pair, amounts: number[]): Float64Array {
    const byWord = new Float64Array(unigram.length);
    pairs.forEach((pair, i) => (byWord[pair[side]] += amounts[i]));
    return byWord;
  }
  function scaled(side: keyof Pair, amounts: number[], targets: Float64Array): number[] {
    const byWord = totals(side, amounts);
    return pairs.map((pair, i) => (amounts[i] * targets[pair[side]]) / byWord[pair[side]]);
  }

  const least = pairs.map(({ forms }) => CUT_OFF * forms ** FORMS_POWER.least);
  const ones = pairs.map(() => 1);
  function uses(side: keyof Pair): Float64Array {
    const inside = unigram.slice();
    for (const edge of edges) inside[edge[side]] -= unigram[edge.first] * Math.exp(edge.logp);
    return totals(side, ones).map(
      (neighbours, word) =>
        Math.max(inside[word], LEAST_FITTED * unigram[word]) * covered(neighbours),
    );
  }
  const beyondLeast = (side: keyof Pair): Float64Array => {
    const claimed = totals(side, least);
    return uses(side).map((all, word) => Math.max(all - claimed[word], LEAST_FITTED * all));
  };
  const [leading, following] = [beyondLeast('first'), beyondLeast('second')];

  let fitted = pairs.map(
    ({ first, second, forms }) =>
      forms ** FORMS_POWER.beyond *
      unigram[first] *
      unigram[second] *
      Math.exp(affinity[classOf[first] * CLASS_COUNT + classOf[second]]),
  );
  for (let round = 0; round < FITTING_ROUNDS; round++)
    fitted = scaled('first', scaled('second', fitted, following), leading);

  const chances = scaled(
    'first',
    fitted.map((share, i) => share + least[i]),
    uses('first').map((share, word) => share / unigram[word]),
  );
  return pairs.map(({ first, second }, i) => bigram(first, second, chances[i]));
}

export const bigram = (first: number, second: number, chance: number): Bigram => ({
  first,
  second,
  logp: Math.log(chance),
  backoff: 0,
  trigrams: [],
});
