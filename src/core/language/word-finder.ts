import type { PartialKey } from '../ciphers/substitution/partial-key';
import type { Message, Spacing, Word } from '../message/message';
import { proseWords, tokenize, type Tokens } from '../message/tokens';
import { KnownWords } from './known-words';
import type { Language } from './language';
import { Segmenter } from './segmenter';

/** The words of one message, under any key. */
export type WordFinder = (key: PartialKey) => Word[];

export const tokenFinder =
  ({ words, tokens }: Tokens, idOf: (word: Uint8Array, key: PartialKey) => number): WordFinder =>
  (key) => {
    const ids = words.map((word) => idOf(word, key));
    return tokens.map(({ word, start, end }) => ({ start, end, id: ids[word] }));
  };

export function wordFinder(language: Language, message: Message, spacing: Spacing): WordFinder {
  if (spacing === 'words') {
    const tokens = tokenize(message, proseWords(language));
    const known = new KnownWords(language, tokens.words);
    return tokenFinder(tokens, (word, key) => known.find(word, key));
  }
  const segmenter = new Segmenter(language, message);
  return (key) => segmenter.words(key);
}
