// A cell's number is 10 × row + column, both from 1. Two such numbers carry only when the columns make 10, so a
// sum still shows what its rows and its columns add up to.
import { range } from '../../../arrays';
import { InputError } from '../../../input-error';
import { fold, LATIN, toCodes } from '../../language/alphabet';
import type { Cryptogram } from '../../message/cryptogram';
import type { Message } from '../../message/message';
import { readSymbols } from '../../message/reading/many-symbols';
import { asInSquare, type Decoder } from '../squares/decoder';
import { withoutOmitted } from '../squares/encipher';
import { cellAt, CELLS, rowOf, SIDE } from '../squares/square';
import { periodOf } from './key';

/** Two rows, or two columns, that are counted from 0 add up to less than this. */
const TOTALS = 2 * SIDE - 1;
const [LEAST_SUM, GREATEST_SUM] = [22, 110];
/** One number in so many may be a slip that is no sum at all. */
const NUMBERS_A_SLIP = 50;

const numberOf = (cell: number): number => 10 * (rowOf(cell) + 1) + (cell % SIDE) + 1;

/** Keeps the word breaks, as slashes, and drops the marks. */
export function encipher(text: string, key: Uint8Array): string {
  const words =
    withoutOmitted(fold(text, LATIN), key)
      .replace(/['’]/g, '')
      .match(/[a-z]+/g) ?? [];
  let at = 0;
  const sumFor = (letter: number): number =>
    numberOf(key.indexOf(letter)) + numberOf(key[CELLS + (at++ % periodOf(key))]);
  return words
    .map((word) => Array.from(asInSquare(toCodes(word), key), sumFor).join(' '))
    .join(' / ');
}

/** TOTALS × the rows' total + the columns', or nothing if it is no sum. Some writers drop the hundred. */
function totalsOf(written: number): number | undefined {
  const sum = written <= GREATEST_SUM % 100 ? written + 100 : written;
  const columns = (sum - LEAST_SUM) % 10;
  if (sum < LEAST_SUM || sum > GREATEST_SUM || columns >= TOTALS) return undefined;
  return TOTALS * Math.floor((sum - LEAST_SUM) / 10) + columns;
}

/** A message of numbers, with the totals that each one shows. */
export function readSums(cryptogram: Cryptogram): { message: Message; sums: Uint8Array } {
  const message = /\d/.test(cryptogram.text) && readSymbols(cryptogram, true);
  if (!message || message.kind !== 'numbers')
    throw new InputError('Nihilist is written in numbers, and the message is not.');
  const { names, symbols } = message;
  const totals = names.map((name) => totalsOf(Number(name)));
  const slips = symbols.filter((symbol) => totals[symbol] === undefined);
  if (slips.length > symbols.length / NUMBERS_A_SLIP)
    throw new InputError(
      `Nihilist’s numbers run from 22 to 110 and never end in 1, but the message has ${names[slips[0]]}.`,
    );
  return { message, sums: symbols.map((symbol) => totals[symbol] ?? 0) };
}

/** Whether a row or a column is in the square. */
const isLine = (line: number): boolean => line >= 0 && line < SIDE;

/** The row and the column that are left of a sum without one of its cells. */
const restOf = (sum: number, cell: number): number[] => [
  Math.floor(sum / TOTALS) - rowOf(cell),
  (sum % TOTALS) - (cell % SIDE),
];

const tableOf = (entry: (rest: number[]) => number): Uint8Array =>
  Uint8Array.from(range(TOTALS ** 2 * CELLS), (both) =>
    entry(restOf(Math.floor(both / CELLS), both % CELLS)),
  );

/** At 25 × sum + cell: the sum's other cell, which wraps round if it is outside the square; and 1 if it is. */
export const OTHER_CELL = tableOf(([row, column]) => cellAt(row + SIDE, column + SIDE));
export const IS_OUTSIDE = tableOf((rest) => Number(!rest.every(isLine)));

export function decoderOf(sums: Uint8Array, like: Uint8Array): Decoder {
  const end = like.length;
  return {
    prepare: () => undefined,
    decode(key, into, from, to): void {
      for (let at = from, place = CELLS + (from % (end - CELLS)); at < to; at++) {
        into[at] = key[OTHER_CELL[sums[at] * CELLS + key[place]]];
        if (++place === end) place = CELLS;
      }
    },
  };
}
