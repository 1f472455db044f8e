import { lookUp } from '../../core/decode/language/lexicon/lexicon';
import { NONE } from '../../core/decode/language/lexicon/word-trie';
import { wordScore } from '../../core/decode/sampler/scores/chapter';
import { languageIn } from '../files/languages';
import type { Files } from '../protocol';

export interface ScoredWord {
  word: string;
  score: number;
  isKnown: boolean;
}

/** The terms of the book's score, for words in a–z. */
export async function* wordScoresJob(
  words: string[],
  files: Files,
): AsyncGenerator<ScoredWord[], void, void> {
  const { lexicon } = await languageIn(files, 'en', 'quick');
  yield words.map((word) => {
    const id = lookUp(lexicon, word);
    return { word, score: wordScore(lexicon, id), isKnown: id !== NONE };
  });
}
