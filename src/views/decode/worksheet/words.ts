import { PLAIN_SPAN } from '../../../core/ciphers/codes/code';
import type { Answer } from '../../../core/solver/answer';
import type { SymbolVerdict } from '../../../core/solver/answer/symbols';

/** A letter, which has a verdict unless it was never enciphered, or else punctuation. */
export interface Cell {
  place: number;
  text: string;
  verdict?: SymbolVerdict;
}

const MOST_LETTERS = 300;
const MOST_MARKS = 4;
const LONGEST_WORD = 40;

/** The opening words of the answer, and then each word that brings a new symbol. */
export function wordsOf({ message, best, symbols }: Answer): { words: Cell[][]; leftOut: number } {
  const verdicts = new Map(symbols.map((verdict) => [verdict.symbol, verdict]));
  const unseen = new Set(verdicts.keys());
  const gapAt = (place: number): string =>
    message.gaps[place].includes(PLAIN_SPAN) ? ' ' : best.gaps[place];
  const marks = (place: number, text: string): Cell[] =>
    text ? [{ place, text: text.slice(0, MOST_MARKS) }] : [];
  const words: Cell[][] = [];
  let leftOut = message.symbols.length;
  for (let start = 0, end = 1; start < message.symbols.length; start = end++) {
    if (start >= MOST_LETTERS && unseen.size === 0) break;
    while (end < message.symbols.length && end - start < LONGEST_WORD && !/\s/.test(gapAt(end)))
      end++;
    const own = [...message.symbols.subarray(start, end)];
    if (own.filter((symbol) => unseen.delete(symbol)).length === 0 && start >= MOST_LETTERS)
      continue;
    leftOut -= own.length;
    words.push([
      ...own.flatMap((symbol, i) => [
        ...marks(start + i, /(?<!\S)\S*$/.exec(gapAt(start + i))?.[0] ?? ''),
        { place: start + i, text: best.letters[start + i], verdict: verdicts.get(symbol) },
      ]),
      ...marks(end, /^\S*/.exec(gapAt(end))?.[0] ?? ''),
    ]);
  }
  return { words, leftOut };
}
