import { cached } from '../../../cached';
import { APOSTROPHE, toCodes } from '../alphabet';
import type { Language } from '../language';
import { Lexicon, lexiconArrays } from '../lexicon/lexicon';

/** A word is elided only before one of these. */
const FOLLOWING_LETTERS = toCodes('aeiouyh');
/** Rarer pairs are left to the model of unknown words. */
const LEAST_LOGP = -17;
/** An elision seldom makes the next word likelier by more than this, which lets a scan stop early. */
const CONTEXT_ALLOWANCE = 3;

/** Each elided word run together with the next, as in "LEAU", with ln p of the pair. */
export const joinedElisions = cached(({ lexicon, words }: Language): Lexicon => {
  const { codes, wordStart, logp, size } = lexicon;
  const [elided, following]: number[][] = [[], []];
  for (let id = 0; id < size; id++) {
    if (codes[wordStart[id + 1] - 1] === APOSTROPHE) elided.push(id);
    else if (FOLLOWING_LETTERS.includes(codes[wordStart[id]])) following.push(id);
  }
  const probabilities = new Map<string, number>();
  for (const first of elided) {
    const opening = lexicon.spell(first).slice(0, -1);
    for (const next of following) {
      if (logp[first] + logp[next] + CONTEXT_ALLOWANCE < LEAST_LOGP) break;
      const pairLogp = logp[first] + words.bigram(first, next);
      if (pairLogp < LEAST_LOGP) continue;
      const spelling = opening + lexicon.spell(next);
      probabilities.set(spelling, (probabilities.get(spelling) ?? 0) + Math.exp(pairLogp));
    }
  }
  return new Lexicon(lexiconArrays(probabilities));
});
