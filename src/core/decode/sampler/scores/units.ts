import { sum } from '../../../arrays';
import { isSymbol } from '../../language/alphabet';
import type { CipherWords } from '../../message/cipher-words';

/** The distinct parts of a message that a score judges, laid out for the chain's inner loop. */
export interface Units {
  symbols: Uint8Array;
  start: Int32Array;
  /** How often each occurs. */
  repeats: Int32Array;
  /** One bit for each symbol in it. */
  symbolSets: Int32Array;
}

export const symbolSet = (symbols: Uint8Array): number =>
  symbols.reduce((set, symbol) => (isSymbol(symbol) ? set | (1 << symbol) : set), 0);

export function layOut(parts: Uint8Array[], repeats: Int32Array): Units {
  const symbols = new Uint8Array(sum(parts.map((part) => part.length)));
  const start = new Int32Array(parts.length + 1);
  parts.forEach((part, i) => {
    symbols.set(part, start[i]);
    start[i + 1] = start[i] + part.length;
  });
  return { symbols, start, repeats, symbolSets: Int32Array.from(parts, symbolSet) };
}

export function wordUnits({ words, tokens }: CipherWords): Units {
  const repeats = new Int32Array(words.length);
  for (const { word } of tokens) repeats[word]++;
  return layOut(words, repeats);
}
