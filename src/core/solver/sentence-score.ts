import type { Language } from '../language/language';
import { SENTENCE_EDGE } from '../language/word-model';
import { NONE } from '../language/word-trie';
import type { PartialKey } from './partial-key';
import type { Token, Tokens } from './tokens';
import { unknownWordLogp } from './unknown-word';

/** ln p of saying a word again, which spares a repeated name from paying in full each time. */
const REPEAT_LOGP = -7;
/** How much likelier a capital in mid-sentence makes an unknown word. */
const NAME_BONUS = 3;
/** Few names are commoner than this. */
const NAME_LOGP = -9;
export const CUT_SHORT_LOGP = -3;
const WRONG_CASE_LOGP = -5;
/** The share of a word's score that ignores its context, as the user's text is not the model's. */
export const PLAIN_SHARE = 0.2;

export const logSum = (a: number, b: number): number =>
  Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));

/** Adjusts the model's `logp` for what the token itself shows. `id` is NONE for an unknown word. */
export function tokenLogp(language: Language, token: Token, id: number, logp: number): number {
  const isName = token.casing === 'capital' && token.joint !== 'stop';
  let adjusted = id === NONE && isName ? logp + NAME_BONUS : logp;
  if (token.isRepeat) adjusted = logSum(adjusted, REPEAT_LOGP);
  if (token.casing === 'lower' && language.capitalized.has(id)) adjusted += WRONG_CASE_LOGP;
  else if (isName && id !== NONE && !language.capitalized.has(id)) {
    // The commoner a word, the less likely it is to be a name.
    adjusted -= Math.max(0, language.lexicon.logp[id] - NAME_LOGP) / 2;
  }
  return adjusted;
}

/** ln p of a message with word breaks, by word trigrams. */
export function sentenceScorer(
  language: Language,
  { words, tokens, endsSentence }: Tokens,
): (key: PartialKey) => number {
  const { lexicon, words: model } = language;
  const ids = new Int32Array(words.length);
  const unknownLogp = new Float64Array(words.length);
  return (key) => {
    words.forEach((word, i) => {
      ids[i] = lexicon.trie.find(word, 0, word.length, key);
      if (ids[i] === NONE) unknownLogp[i] = unknownWordLogp(language, word, key);
    });
    let total = 0;
    let earlier = NONE;
    let previous = NONE;
    for (const token of tokens) {
      if (token.joint === 'stop') total += model.trigram(earlier, previous, SENTENCE_EDGE);
      if (token.joint === 'stop' || token.joint === 'cut') {
        earlier = NONE;
        previous = token.joint === 'stop' ? SENTENCE_EDGE : NONE;
      }
      const id = ids[token.word];
      let logp = unknownLogp[token.word];
      if (id !== NONE) {
        logp = model.trigram(earlier, previous, id);
        if (token.joint === 'pause') {
          logp = logSum(logp, model.bigram(SENTENCE_EDGE, id)) - Math.LN2;
        }
        logp += PLAIN_SHARE * (lexicon.logp[id] - logp);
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
