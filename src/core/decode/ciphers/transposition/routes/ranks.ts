// The key of a columnar or block transposition: for each column, its turn to be read.
import { logFactorial, range } from '../../../../arrays';
import { InputError, quote } from '../../../../input-error';
import { fold, LATIN } from '../../../language/alphabet';
import { randomIndex, type Random } from '../../../../random';

/** Of a key that is searched for, and of one that is given. */
export const WIDEST = 24;
const WIDEST_KEY = 100;
/** The share of keys that read the columns from left to right, and as many from right to left. */
const SHARE_IN_ORDER = 0.04;
/** Widths up to the first figure are equally common, and each further column takes the second off. */
const WIDTH_PRIOR = { usual: 8, logpPerColumn: -0.25, logp: -2.35 };

/** Equal values are ranked from left to right. */
export function ranksOf(values: number[]): Uint8Array {
  const order = range(values.length).sort((a, b) => values[a] - values[b]);
  return Uint8Array.from(values, (_, column) => order.indexOf(column));
}

function valuesIn(text: string): number[] {
  const word = fold(text, LATIN).replace(/\s/g, '');
  if (/^[a-z]+$/.test(word)) return Array.from(word, (letter) => LATIN.indexOf(letter));
  if (!/^[\d\s,;()[\]-]+$/.test(text)) return [];
  const numbers = text.match(/\d+/g) ?? [];
  return (numbers.length === 1 ? [...numbers[0]] : numbers).map(Number);
}

/** A keyword's letters, or its numbers. */
export function readValues(text: string): number[] {
  const values = valuesIn(text);
  if (values.length < 2 || values.length > WIDEST_KEY)
    throw new InputError(
      `${quote(text)} is no order of 2 to ${WIDEST_KEY} columns. Give a keyword, or a number for each column, as in “3 1 4 2”.`,
    );
  return values;
}

export const readRanks = (text: string): Uint8Array => ranksOf(readValues(text));

export const writtenRanks = (key: Uint8Array): string[] => Array.from(key, (rank) => `${rank + 1}`);

export const isInOrder = (key: Uint8Array): boolean => key.every((rank, column) => rank === column);

export function ranksLogp(key: Uint8Array): number {
  const width = key.length;
  const { usual, logpPerColumn, logp } = WIDTH_PRIOR;
  const atRandom = (1 - 2 * SHARE_IN_ORDER) / Math.exp(logFactorial(width));
  const isPlain = isInOrder(key) || isInOrder(key.toReversed());
  const share = atRandom + (isPlain ? SHARE_IN_ORDER : 0);
  return logp + logpPerColumn * Math.max(0, width - usual) + Math.log(share);
}

function swap(key: Uint8Array, a: number, b: number): Uint8Array {
  [key[a], key[b]] = [key[b], key[a]];
  return key;
}

/** Lets the columns from `start` to `middle` change places with those from there to `end`. */
export function exchangeRuns(
  key: Uint8Array,
  start: number,
  middle: number,
  end: number,
): Uint8Array {
  const first = key.slice(start, middle);
  key.copyWithin(start, middle, end).set(first, end - first.length);
  return key;
}

function addToRanks(key: Uint8Array, amount: number, width: number): Uint8Array {
  for (let column = 0; column < width; column++) key[column] = (key[column] + amount) % width;
  return key;
}

/** Every key that is one move away. Whatever follows its `width` ranks stays. */
export function* neighboursOf(key: Uint8Array, width: number = key.length): Generator<Uint8Array> {
  for (let start = 0; start < width - 1; start++) {
    yield addToRanks(key.slice(), start + 1, width);
    for (let last = start + 1; last < width; last++) {
      if (last > start + 1) yield swap(key.slice(), start, last);
      for (let middle = start + 1; middle <= last; middle++)
        yield exchangeRuns(key.slice(), start, middle, last + 1);
    }
  }
}

/** Each kind of move is as likely as its reverse. */
export function moveRanks(key: Uint8Array, column: number, random: Random): void {
  const width = key.length;
  const step = 1 + randomIndex(random, width - 1);
  const other = (column + step) % width;
  const [start, last] = [Math.min(column, other), Math.max(column, other)];
  const kind = random();
  if (kind < 0.3) swap(key, column, other);
  else if (kind < 0.8)
    exchangeRuns(key, start, start + 1 + randomIndex(random, last - start), last + 1);
  else if (kind < 0.9) exchangeRuns(key, 0, step, width);
  else addToRanks(key, step, width);
}
