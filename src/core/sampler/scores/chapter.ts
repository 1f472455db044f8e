import { sum } from '../../arrays';
import { lookUp, type Lexicon } from '../../language/lexicon/lexicon';
import { NONE } from '../../language/lexicon/word-trie';
import { findWords } from '../words';

const UNKNOWN_WORD_LOGP = Math.log(2 ** -52);

export const wordScore = (lexicon: Lexicon, word: number): number =>
  word === NONE ? UNKNOWN_WORD_LOGP : lexicon.logp[word];

/** The chapter's score: the sum of ln p(word). */
export const scoreText = (text: string, lexicon: Lexicon): number =>
  sum(
    findWords(text, lexicon).map(({ spelling }) => wordScore(lexicon, lookUp(lexicon, spelling))),
  );

export interface ScoredText {
  text: string;
  score: number;
}

/** The likeliest word of each word's length. It ignores the key, so it is a ceiling on the score. */
export function mostLikelyMessage(text: string, lexicon: Lexicon): ScoredText {
  const likeliest = lexicon.likeliestByLength();
  const places = findWords(text, lexicon);
  const words = places.map(({ spelling }) => likeliest.get(spelling.length) ?? NONE);
  const spell = (word: number, i: number): string =>
    word === NONE ? '?'.repeat(places[i].spelling.length) : lexicon.spell(word);
  return {
    text: words.map(spell).join(' '),
    score: sum(words.map((word) => wordScore(lexicon, word))),
  };
}
