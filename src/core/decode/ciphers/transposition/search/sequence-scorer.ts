import { SIGN, STOP } from '../units';
import { cached } from '../../../../cached';
import { APOSTROPHE, MOST_LETTERS, OPEN, SPACE } from '../../../language/alphabet';
import type { Language } from '../../../language/language';
import { CONTEXT_BASE, type LetterModel } from '../../../language/model/letter-model';

const X = 23;

/** A context is the letter model's, and under it the last two symbols, in five bits each. */
const [BITS, SYMBOL_MASK, PAIR_BITS, PAIR_MASK] = [5, 31, 10, 1023];
const NO_LETTERS = OPEN * (1 + CONTEXT_BASE + CONTEXT_BASE ** 2 + CONTEXT_BASE ** 3);
/** The context in which nothing is known. */
export const START = -1;

const COUNTED_WORDS = 4000;
/** The weight of a shorter context's estimate, as a share of all words. */
const SMOOTHING = 1e-3;
/** Where spaces move, two models read each letter. They overlap, so neither counts in full. */
const MODEL_WEIGHT = 0.6;
const LOG_ODDS = { padding: 1, crib: 3, spaceAfterStop: 1.5, letterAfterStop: -3, twoSpaces: -4 };

/** ln of how much likelier a symbol is after two others than anywhere, from the commonest words. */
const spacedTrigrams = cached(({ lexicon }: Language): Float32Array => {
  const [ones, twos, threes] = [1, 2, 3].map((n) => new Float32Array(1 << (BITS * n)));
  const [afterOne, afterTwo] = [1, 2].map((n) => new Float32Array(1 << (BITS * n)));
  let total = 0;
  for (let word = 0; word < Math.min(COUNTED_WORDS, lexicon.size); word++) {
    const weight = Math.exp(lexicon.logp[word]);
    let pair = (SPACE << BITS) | SPACE;
    for (const symbol of [...lexicon.codesOf(word).filter((code) => code !== APOSTROPHE), SPACE]) {
      total += weight;
      ones[symbol] += weight;
      afterOne[pair & SYMBOL_MASK] += weight;
      afterTwo[pair] += weight;
      threes[(pair << BITS) | symbol] += weight;
      pair = ((pair << BITS) | symbol) & PAIR_MASK;
      twos[pair] += weight;
    }
  }
  const smoothed = (count: number, of: number, vaguer: number): number =>
    (count + SMOOTHING * vaguer) / (of + SMOOTHING);
  return threes.map((count, trigram) => {
    const [last, written] = [(trigram >> BITS) & SYMBOL_MASK, trigram & SYMBOL_MASK];
    if (last === OPEN || last === SIGN || written === SIGN) return 0;
    if (last === STOP)
      return written === SPACE ? LOG_ODDS.spaceAfterStop : LOG_ODDS.letterAfterStop;
    const symbol = written === STOP ? SPACE : written;
    if (last === SPACE && symbol === SPACE) return LOG_ODDS.twoSpaces;
    const pair = trigram >> BITS;
    const alone = smoothed(ones[symbol], total, 1);
    const second = smoothed(twos[(last << BITS) | symbol], afterOne[last], alone);
    const seen = written === STOP ? threes[(pair << BITS) | SPACE] : count;
    // Rarer words than those counted have pairs of their own.
    return Math.log(0.02 + (0.98 * smoothed(seen, afterTwo[pair], second)) / alone);
  });
});

/**
 * Scores symbols by how much likelier each is in its context than alone, so that different parts of a
 * ciphertext compare. The letter model passes over all but letters.
 */
export class SequenceScorer {
  private readonly model: LetterModel;
  private readonly noLetters: number;
  private readonly aloneLogp: Float64Array;
  private readonly trigrams: Float32Array | undefined;
  /** 1 for each trigram of a crib. */
  private readonly inCribs: Uint8Array | undefined;

  constructor(language: Language, hasSpaces: boolean, cribs: Uint8Array[]) {
    this.model = language.letterNgrams;
    this.noLetters = NO_LETTERS % this.model.rowOf.length;
    this.aloneLogp = Float64Array.from({ length: MOST_LETTERS }, (_, letter) =>
      this.model.logp(this.noLetters, letter),
    );
    if (hasSpaces) this.trigrams = spacedTrigrams(language);
    if (cribs.length === 0) return;
    this.inCribs = new Uint8Array(1 << (3 * BITS));
    for (const crib of cribs)
      for (let i = 2; i < crib.length; i++)
        this.inCribs[(crib[i - 2] << PAIR_BITS) | (crib[i - 1] << BITS) | crib[i]] = 1;
  }

  extend(context: number, symbol: number): number {
    const letters = context === START ? this.noLetters : context >> PAIR_BITS;
    const last = context === START ? OPEN : context & SYMBOL_MASK;
    const extended = symbol < SPACE ? this.model.extend(letters, symbol) : letters;
    return (extended << PAIR_BITS) | (last << BITS) | symbol;
  }

  score(context: number, symbol: number, mayBePadding: boolean): number {
    if (mayBePadding && symbol === X) return LOG_ODDS.padding;
    // A run of X's is far likelier than its letters alone, and would draw padding into the text.
    if (context === START || (symbol === X && (context & SYMBOL_MASK) === X)) return 0;
    const trigram = ((context & PAIR_MASK) << BITS) | symbol;
    let score =
      symbol < SPACE ? this.model.logp(context >> PAIR_BITS, symbol) - this.aloneLogp[symbol] : 0;
    if (this.trigrams) score = MODEL_WEIGHT * (score + this.trigrams[trigram]);
    return this.inCribs?.[trigram] ? score + LOG_ODDS.crib : score;
  }

  /** Of the symbols at some places, in that order. Only a whole text can end in padding. */
  scoreAt(symbols: Uint8Array, places: Int32Array): number {
    let end = places.length;
    if (end === symbols.length) while (end > 0 && symbols[places[end - 1]] === X) end--;
    let [context, score] = [this.extend(START, SPACE), 0];
    for (let i = 0; i < places.length; i++) {
      score += this.score(context, symbols[places[i]], i >= end);
      context = this.extend(context, symbols[places[i]]);
    }
    return score;
  }
}
