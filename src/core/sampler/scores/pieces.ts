import { sum } from '../../arrays';
import type { PartialKey } from '../../cipher/partial-key';
import type { Lexicon } from '../../language/lexicon/lexicon';
import { NONE } from '../../language/lexicon/word-trie';
import type { Tokens } from '../../message/tokens';
import type { Word } from '../../message/message';

/** The distinct parts of a message that a score judges, laid out for the chain's inner loop. */
export interface Pieces {
  symbols: Uint8Array;
  start: Int32Array;
  /** How often each occurs. */
  repeats: Int32Array;
  /** One bit for each symbol in it. */
  symbolSets: Int32Array;
}

export const symbolSet = (symbols: Uint8Array): number =>
  symbols.reduce((set, symbol) => set | (1 << symbol), 0);

export function layOut(parts: Uint8Array[], repeats: Int32Array): Pieces {
  const symbols = new Uint8Array(sum(parts.map((part) => part.length)));
  const start = new Int32Array(parts.length + 1);
  parts.forEach((part, i) => {
    symbols.set(part, start[i]);
    start[i + 1] = start[i] + part.length;
  });
  return { symbols, start, repeats, symbolSets: Int32Array.from(parts, symbolSet) };
}

export function wordPieces({ words, tokens }: Tokens): Pieces {
  const repeats = new Int32Array(words.length);
  for (const { word } of tokens) repeats[word]++;
  return layOut(words, repeats);
}

export const wordFinder =
  ({ words, tokens }: Tokens, { trie }: Lexicon) =>
  (key: PartialKey): Word[] => {
    const known = words.map((word) => trie.find(word, 0, word.length, key) !== NONE);
    return tokens.map(({ word, start, end }) => ({ start, end, isKnown: known[word] }));
  };
