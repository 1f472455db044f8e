import { KnownWords } from './known-words';
import type { Language } from './language';
import { SENTENCE_EDGE } from './model/word-model';
import { NONE } from './lexicon/word-trie';
import type { PartialKey } from '../ciphers/substitution/partial-key';
import type { Tokens } from '../message/tokens';
import { CUT_SHORT_LOGP, logSum, PLAIN_SHARE, tokenLogp } from './token-logp';
import { nearMissLogp } from './near-miss';

/** A word's letters as the digits of one number, which is exact for up to ten. */
function spellingNumber(word: Uint8Array, key: PartialKey): number {
  let number = 0;
  for (let i = 0; i < word.length; i++) number = 32 * number + key[word[i]];
  return number;
}

/** ln p of a message with word breaks, by word trigrams. */
export function sentenceScorer(
  language: Language,
  { words, tokens, endsSentence }: Tokens,
): (key: PartialKey) => number {
  const { lexicon, words: model } = language;
  const known = new KnownWords(language, words);
  const ids = new Int32Array(words.length);
  const unknownLogp = new Float64Array(words.length);
  // An unknown word with a capital is a name sooner than a slip.
  const isCapitalized = new Uint8Array(words.length);
  for (const { word, casing, joint } of tokens)
    if (casing === 'capital' && joint !== 'stop') isCapitalized[word] = 1;
  // Neighbouring keys spell most words alike.
  const remembered = words.map(() => new Map<number, number>());
  function unknownLogpOf(i: number, key: PartialKey): number {
    const spelling = spellingNumber(words[i], key);
    let logp = remembered[i].get(spelling);
    if (logp !== undefined) return logp;
    logp = known.unknownLogp(words[i], key);
    if (!isCapitalized[i]) logp = Math.max(logp, nearMissLogp(lexicon, words[i], key));
    if (Number.isSafeInteger(spelling)) remembered[i].set(spelling, logp);
    return logp;
  }
  return (key) => {
    words.forEach((word, i) => {
      ids[i] = known.find(word, key);
      if (ids[i] === NONE) unknownLogp[i] = unknownLogpOf(i, key);
    });
    let total = 0;
    let earlier = NONE;
    let previous = NONE;
    for (const token of tokens) {
      if (token.joint === 'stop') total += model.trigram(earlier, previous, SENTENCE_EDGE);
      // The model has no commas, but a word that can end a sentence can end a phrase.
      if (token.joint === 'pause')
        total += model.bigram(previous, SENTENCE_EDGE) - model.unigram(SENTENCE_EDGE);
      if (token.joint === 'stop' || token.joint === 'cut') {
        earlier = NONE;
        previous = token.joint === 'stop' ? SENTENCE_EDGE : NONE;
      }
      const id = ids[token.word];
      let logp = unknownLogp[token.word];
      if (id !== NONE) {
        logp = model.trigram(earlier, previous, id);
        const mayStartAfresh = token.joint === 'pause' || token.joint === 'bracket';
        const plainer = model.bigram(mayStartAfresh ? SENTENCE_EDGE : previous, id);
        if (mayStartAfresh) logp = logSum(logp, plainer) - Math.LN2;
        logp += PLAIN_SHARE * (plainer - logp) + known.writingLogp(words[token.word], id);
      }
      total += tokenLogp(language, token, id, logp);
      earlier = previous;
      previous = id;
    }
    const ending = model.trigram(earlier, previous, SENTENCE_EDGE);
    // Without a full stop, the message may have been cut short.
    return total + (endsSentence ? ending : logSum(ending, CUT_SHORT_LOGP));
  };
}
