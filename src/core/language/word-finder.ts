import type { PartialKey } from '../cipher/partial-key';
import type { Message, Spacing, Word } from '../message/message';
import { proseWords, tokenize, type Tokens } from '../message/tokens';
import type { Language } from './language';
import type { Lexicon } from './lexicon/lexicon';
import { Segmenter } from './segmenter';

/** The words of one message, under any key. */
export type WordFinder = (key: PartialKey) => Word[];

export const tokenFinder =
  ({ words, tokens }: Tokens, { trie }: Lexicon): WordFinder =>
  (key) => {
    const ids = words.map((word) => trie.find(word, 0, word.length, key));
    return tokens.map(({ word, start, end }) => ({ start, end, id: ids[word] }));
  };

export function wordFinder(language: Language, message: Message, spacing: Spacing): WordFinder {
  if (spacing === 'words')
    return tokenFinder(tokenize(message, proseWords(language)), language.lexicon);
  const segmenter = new Segmenter(language, message);
  return (key) => segmenter.words(key);
}
