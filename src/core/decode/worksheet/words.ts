import { PLAIN_SPAN } from '../ciphers/codes/code';
import type { LetterSheet } from './letter-sheet';

/** One of the places where a cell is shown, or else punctuation. */
export type Box = { cell: string; id: number; caption?: string } | { text: string };

interface SheetWords {
  words: Box[][];
  /** How many letters are in none of them. */
  leftOut: number;
}

const MOST_MARKS = 4;
const LONGEST_WORD = 40;

/** The words of about the first `mostLetters`, and then each word that brings a new symbol. */
export function wordsOf(sheet: LetterSheet, gaps: string[], mostLetters: number): SheetWords {
  const { message, symbols } = sheet;
  const unseen = new Set(message.symbols.filter((symbol) => message.names[symbol]));
  const gapAt = (place: number): string =>
    message.gaps[place].includes(PLAIN_SPAN) ? ' ' : gaps[place];
  const marks = (text: string = ''): Box[] => (text ? [{ text: text.slice(0, MOST_MARKS) }] : []);
  const boxAt = (id: number): Box =>
    symbols[id] ? { cell: symbols[id], id } : { text: message.kept[id] };
  const words: Box[][] = [];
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
        ...marks(/(?<!\S)\S*$/.exec(gapAt(start + i))?.[0]),
        boxAt(start + i),
      ]),
      ...marks(/^\S*/.exec(gapAt(end))?.[0]),
    ]);
  }
  return { words, leftOut };
}
