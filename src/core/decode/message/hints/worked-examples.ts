import { range } from '../../../arrays';
import { spansOf, type Span } from '../spans';

/** A cipher string that is printed beside its reading, as "AXYDLBAAXR is LONGFELLOW" is above a Cryptoquote. */
export interface WorkedExample {
  /** Of both, and of what joins them. */
  span: Span;
  reading: string;
  /** Each symbol with its letter. */
  pairs: [string, string][];
}

const WORD = /[a-z]+/gi;
/** The words that may stand between the two. */
const LINK =
  /^(?:is|was|equals|means|becomes|reads|gives|spells|(?:de|en)(?:code|crypt|cipher)(?:s|ed|d)|stands|would|be|written|for|to|as|(?:plain|cipher)(?:text)?|code|text|solution|answer)$/i;
/** Letters that digits or signs join, as in "UN904I", are a cipher's symbols and not words. */
const JOINED = /[a-z](?![-'’,.|][a-z])[^a-z\s]+[a-z]/i;
const MOST_LINKS = 3;
/** On each side. A letter with spaces around it counts as a word. */
const MOST_WORDS = 30;
/** An example is printed above or below the puzzle, so only so many words at each end are searched. */
const REACH = 150;
const FEWEST_LETTERS = 5;

/** The pairs of the simple substitution that turns one list of words into the other, if there is one. */
function pairsBetween(from: string[], to: string[]): Map<string, string> | undefined {
  if (from.some((word, i) => word.length !== to[i].length)) return undefined;
  const [symbols, letters] = [from, to].map((words) => words.join('').toLowerCase());
  if (symbols.length < FEWEST_LETTERS || symbols === letters) return undefined;
  const pairs = new Map<string, string>();
  for (let at = 0; at < symbols.length; at++) {
    if (symbols.indexOf(symbols[at]) !== letters.indexOf(letters[at])) return undefined;
    pairs.set(symbols[at], letters[at]);
  }
  return pairs;
}

/**
 * Finds two stretches in a row that have one pattern of letters, and of which just one is plain. A line break,
 * a sign or a word such as "is" must part them.
 */
export function findWorkedExamples(
  text: string,
  isPlain: (text: string) => boolean,
): WorkedExample[] {
  const spans = spansOf(text, WORD);
  const words = spans.map((span) => text.slice(...span));
  const written = (from: number, to: number): string =>
    words.slice(from, to).every(({ length }) => length === 1)
      ? words.slice(from, to).join('')
      : text.slice(spans[from][0], spans[to - 1][1]);

  /** The longest whose first stretch ends before the word `end`, and whose second starts at `start`. */
  function exampleAt(end: number, start: number): WorkedExample | undefined {
    for (let count = Math.min(MOST_WORDS, end, words.length - start); count > 0; count--) {
      if (words[end - count].length !== words[start].length) continue;
      const pairs = pairsBetween(words.slice(end - count, end), words.slice(start, start + count));
      if (!pairs) continue;
      const [first, second] = [written(end - count, end), written(start, start + count)];
      if (JOINED.test(first) || JOINED.test(second)) continue;
      const isSecondPlain = isPlain(second);
      if (isPlain(first) === isSecondPlain) continue;
      return {
        span: [spans[end - count][0], spans[start + count - 1][1]],
        reading: isSecondPlain ? second : first,
        pairs: Array.from(pairs, ([a, b]) => (isSecondPlain ? [a, b] : [b, a])),
      };
    }
    return undefined;
  }

  const examples: WorkedExample[] = [];
  for (let end = 1; end < words.length; end++) {
    if (end > REACH && end < words.length - REACH) continue;
    const isParted = text.slice(spans[end - 1][1], spans[end][0]) !== ' ';
    const example = range(MOST_LINKS + 1)
      .filter((links) => (links > 0 || isParted) && end + links < words.length)
      .filter((links) => words.slice(end, end + links).every((word) => LINK.test(word)))
      .map((links) => exampleAt(end, end + links))
      .find(Boolean);
    if (example && example.span[0] >= (examples.at(-1)?.span[1] ?? 0)) examples.push(example);
  }
  return examples;
}
