import { extent } from '../../../arrays';
import { LATIN, LETTERS, type Alphabet } from '../../language/alphabet';
import { spansOf, type Span } from '../spans';
import { cutAt, joinLetters, type Pieces } from './pieces';

/** What stands for "a" in A1Z26, in counting from zero, and in ASCII. */
const FIRST_LETTER_NUMBERS = [1, 0, 65, 97];
const FEWEST_PAIRS = 8;

/** More digits than any number in prose has. */
const MANY_DIGITS = /\d(?:\s{0,2}\d){19,}/g;
/** Digits that are run together, in groups or spaced have no short numbers one after another. */
const LIST = /\b\d{2,3}\s+\d{1,3}\b/;

/** The stretches of a paste in which each digit may be a symbol by itself. */
export const findDigitStreams = (paste: string): Span[] =>
  spansOf(paste, MANY_DIGITS).filter((span) => !LIST.test(paste.slice(...span)));

/** Numbers with something between them, or two-digit numbers run together. */
export function cutNumbers(text: string): Pieces {
  const runs = text.match(/\d+/g) ?? [];
  const arePairs =
    runs.every((run) => run.length % 2 === 0) &&
    runs.join('').length >= 2 * FEWEST_PAIRS &&
    new Set(runs.map((run) => run.length)).size !== Math.min(1, runs.length - 1) &&
    runs.some((run) => run.length > 2);
  const { spellings, gaps } = arePairs
    ? cutAt(text, /\d\d/g)
    : joinLetters(cutAt(text, /\d+/g), true);
  return { spellings: spellings.map((digits) => digits.replace(/^0+(?=\d)/, '')), gaps };
}

/** The name of each symbol, in the order of the alphabet if the numbers suggest one. */
export function nameNumbers(distinct: string[], alphabet: Alphabet): string[] {
  const [low, high] = extent(distinct.map(Number));
  for (const order of [LATIN, alphabet]) {
    const first = FIRST_LETTER_NUMBERS.find((a) => low >= a && high < a + order.length);
    if (first === undefined) continue;
    return Array.from(order, (_, code) => String(first + order.indexOf(LETTERS[code])));
  }
  return distinct.toSorted((a, b) => Number(a) - Number(b));
}
