import { countEach, sum } from '../arrays';
import { APOSTROPHES, toCodes } from '../language/alphabet';
import type { Lexicon } from '../language/lexicon/lexicon';

const WORD = new RegExp(`[a-zA-Z]+(?:[${APOSTROPHES}][a-zA-Z]+)*`, 'g');

/** A word where it stands in a text. */
export interface WordPlace {
  start: number;
  end: number;
  /** In lower case, and without apostrophes if the lexicon has none. */
  spelling: string;
}

/** A message's distinct words, laid out for the chain's inner loop. */
export interface WordTable {
  symbols: Uint8Array;
  start: Int32Array;
  /** How often each word occurs. */
  repeats: Int32Array;
  /** One bit for each letter in the word. */
  letterSets: Int32Array;
}

export function findWords(text: string, lexicon: Lexicon): WordPlace[] {
  const apostrophe = lexicon.hasApostrophes ? "'" : '';
  return Array.from(text.matchAll(WORD), ({ 0: word, index }) => ({
    start: index,
    end: index + word.length,
    spelling: word.toLowerCase().replace(/[^a-z]/g, apostrophe),
  }));
}

export function tabulateWords(places: WordPlace[]): WordTable {
  const counts = countEach(places.map(({ spelling }) => spelling));
  const words = Array.from(counts.keys(), toCodes);
  const symbols = new Uint8Array(sum(words.map((word) => word.length)));
  const start = new Int32Array(words.length + 1);
  words.forEach((word, i) => {
    symbols.set(word, start[i]);
    start[i + 1] = start[i] + word.length;
  });
  return {
    symbols,
    start,
    repeats: Int32Array.from(counts.values()),
    letterSets: Int32Array.from(words, (word) => word.reduce((set, code) => set | (1 << code), 0)),
  };
}
