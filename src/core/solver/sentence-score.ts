import type { Language } from '../language/language';
import { SENTENCE_EDGE } from '../language/model/word-model';
import { NONE } from '../language/lexicon/word-trie';
import type { PartialKey } from '../cipher/partial-key';
import type { Token, Tokens } from '../message/tokens';
import { unknownWordLogp } from '../language/unknown-word';

/** The chance of picking an earlier word, which spares a repeated name from paying in full each time. */
const REPEAT_CHANCE = 0.07;
/** For each of a set of initials, which may be any letter. */
const INITIAL_LOGP = -3.6;
/** How much likelier a capital in mid-sentence makes an unknown word. */
const NAME_BONUS = 3;
/** Few names are commoner than this. */
const NAME_LOGP = -9;
export const CUT_SHORT_LOGP = -3;
const LOWER_CASE_LOGP = { unknown: -2, name: -3, capitalized: -5 };
/** The share of a word's score that heeds less context, as the user's text is not the model's. */
export const PLAIN_SHARE = 0.2;

const logSum = (a: number, b: number): number =>
  Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));

/** What a word's case says about it. */
function casingLogp({ lexicon, capitalized, isName }: Language, token: Token, id: number): number {
  if (token.casing === 'lower') {
    if (id === NONE) return LOWER_CASE_LOGP.unknown;
    if (capitalized.has(id)) return LOWER_CASE_LOGP.capitalized;
    return isName[id] * LOWER_CASE_LOGP.name;
  }
  if (token.casing === 'unknown' || token.joint === 'stop' || capitalized.has(id)) return 0;
  // The commoner a word, the less likely it is to be a name.
  return id === NONE ? NAME_BONUS : -Math.max(0, lexicon.logp[id] - NAME_LOGP) / 2;
}

/** Adjusts the model's `logp` for what the token itself shows. `id` is NONE for an unknown word. */
export function tokenLogp(language: Language, token: Token, id: number, logp: number): number {
  let adjusted = logp + casingLogp(language, token, id);
  if (token.initials > 0) adjusted = logSum(adjusted, INITIAL_LOGP * token.initials);
  return token.repeatShare > 0
    ? logSum(adjusted, Math.log(REPEAT_CHANCE * token.repeatShare))
    : adjusted;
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
        logp += PLAIN_SHARE * (plainer - logp);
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
