// What a cipher asks of a language. Make one of these functions for a layout, and call it on any
// number of plaintexts. A plaintext is one letter code for each letter of the layout.
import type { Language } from './language';
import type { Layout, Spacing, Word } from './layout/layout';
import { proseWords, spellToken, tokenize, type Token } from './layout/tokens';
import { SentenceScorer } from './scoring/sentence-scorer';
import { Segmenter } from './segmentation/segmenter';
import { KnownWords } from './words/known-words';

export type PlaintextScorer = (letters: Uint8Array) => number;
export type WordFinder = (letters: Uint8Array) => Word[];

/** ln p of a plaintext, by word trigrams. Without word breaks, that of its likeliest segmentation. */
export function plaintextScorer(
  language: Language,
  layout: Layout,
  spacing: Spacing,
): PlaintextScorer {
  const scorer =
    spacing === 'words' ? new SentenceScorer(language, layout) : new Segmenter(language, layout);
  return (letters) => scorer.logp(letters);
}

/** The words of a plaintext: those between its word breaks, or else its likeliest segmentation. */
export function wordFinder(language: Language, layout: Layout, spacing: Spacing): WordFinder {
  if (spacing === 'words') {
    const tokens = tokenize(layout, proseWords(language));
    const known = new KnownWords(language, tokens);
    return tokenFinder(tokens, (word) => known.find(word));
  }
  const segmenter = new Segmenter(language, layout);
  return (letters) => segmenter.words(letters);
}

export const tokenFinder =
  (tokens: Token[], idOf: (word: Uint8Array) => number): WordFinder =>
  (letters) =>
    tokens.map((token) => ({
      start: token.start,
      end: token.end,
      id: idOf(spellToken(token, letters)),
    }));
