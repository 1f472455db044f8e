import { APOSTROPHE } from '../../src/core/decode/language/alphabet';
import type { Lexicon } from '../../src/core/decode/language/lexicon/lexicon';
import {
  NGRAM_STEP,
  ngramSlot,
  SENTENCE_EDGE,
  type WordModelArrays,
} from '../../src/core/decode/language/model/word-model';
import { NONE } from '../../src/core/decode/language/lexicon/word-trie';
import { cumulative, drawFrom, type Random } from '../../src/core/random';

/** Words drawn with no regard to context, and with rare ones favoured, keep the letter model broad. */
const RARE_WORD_SHARE = 0.12;
const RARE_WORD_POWER = 0.7;

/** Running text without spaces, drawn from the word model's bigrams. */
export function sampleText(
  lexicon: Lexicon,
  { bigramStart, bigramWord, bigramCost }: WordModelArrays,
  length: number,
  random: Random,
): Uint8Array {
  const anyWord = cumulative(Float64Array.from(lexicon.logp, Math.exp));
  const rareWord = cumulative(
    Float64Array.from(lexicon.logp, (p) => Math.exp(RARE_WORD_POWER * p)),
  );
  const followers = Array.from({ length: bigramStart.length - 1 }, (_, slot) => {
    const costs = bigramCost.subarray(bigramStart[slot], bigramStart[slot + 1]);
    return cumulative(Float64Array.from(costs, (cost) => Math.exp(-NGRAM_STEP * cost)));
  });

  function next(previous: number): number {
    if (random() < RARE_WORD_SHARE) return drawFrom(random, rareWord);
    const slot = ngramSlot(previous);
    if (slot === NONE || random() >= (followers[slot].at(-1) ?? 0))
      return drawFrom(random, anyWord);
    const follower = bigramWord[bigramStart[slot] + drawFrom(random, followers[slot])];
    return follower === ngramSlot(SENTENCE_EDGE) ? SENTENCE_EDGE : follower - 1;
  }

  const text = new Uint8Array(length);
  for (let at = 0, word = SENTENCE_EDGE; at < length;) {
    word = next(word);
    if (word === SENTENCE_EDGE) continue;
    for (const code of lexicon.codesOf(word)) {
      if (code !== APOSTROPHE && at < length) text[at++] = code;
    }
  }
  return text;
}
