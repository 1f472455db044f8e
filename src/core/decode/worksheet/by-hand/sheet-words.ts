import { PLAIN_SPAN } from '../../ciphers/codes/code';
import type { Message } from '../../message/message';

/** A place in the message, or else the punctuation that stands before that place. */
export interface Cell {
  place: number;
  marks?: string;
}

export interface SheetWords {
  words: Cell[][];
  /** How many letters are in none of them. */
  leftOut: number;
}

const MOST_MARKS = 4;
const LONGEST_WORD = 40;

/** The words of about the first `mostLetters`, and then each word that brings a new symbol. */
export function wordsOf(message: Message, gaps: string[], mostLetters: number): SheetWords {
  const unseen = new Set(message.symbols.filter((symbol) => message.names[symbol]));
  const gapAt = (place: number): string =>
    message.gaps[place].includes(PLAIN_SPAN) ? ' ' : gaps[place];
  const marks = (place: number, text: string): Cell[] =>
    text ? [{ place, marks: text.slice(0, MOST_MARKS) }] : [];
  const words: Cell[][] = [];
  let leftOut = message.symbols.length;
  for (let start = 0, end = 1; start < message.symbols.length; start = end++) {
    if (start >= mostLetters && unseen.size === 0) break;
    while (end < message.symbols.length && end - start < LONGEST_WORD && !/\s/.test(gapAt(end)))
      end++;
    const own = [...message.symbols.subarray(start, end)];
    if (own.filter((symbol) => unseen.delete(symbol)).length === 0 && start >= mostLetters)
      continue;
    leftOut -= own.length;
    words.push([
      ...own.flatMap((_, i) => [
        ...marks(start + i, /(?<!\S)\S*$/.exec(gapAt(start + i))?.[0] ?? ''),
        { place: start + i },
      ]),
      ...marks(end, /^\S*/.exec(gapAt(end))?.[0] ?? ''),
    ]);
  }
  return { words, leftOut };
}
