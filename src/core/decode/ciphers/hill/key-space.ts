import { fromCodes } from '../../language/alphabet';
import { randomIndex, type Random } from '../../../random';
import type { KeySpace } from '../key-space';
import {
  inverse,
  isInvertible,
  keyLogpOf,
  matrixOf,
  multiply,
  possibleRows,
  randomMatrix,
  rowsOf,
  type Row,
} from './matrix';

/** By the matrix's size. A new row is a blind guess, and there are 30 times as many of three numbers as of two. */
const STEPS: Record<number, number> = { 2: 12_500, 3: 250_000 };
/** The right rows in the wrong order give the right letters, and a new row would lose its share of them. */
const SWAP_SHARE = 0.1;

/** Which rows may stand there depends on the others alone, so a move is as likely as its reverse. */
function redraw(rows: Row[], part: number, random: Random): void {
  const choices = possibleRows(rows.length);
  do rows[part] = choices[randomIndex(random, choices.length)];
  while (!isInvertible(rows));
}

/** The parts are the rows of the key's inverse, as each gives one letter of every group. */
export const keySpaceOf = (letters: Uint8Array, size: number): KeySpace => ({
  parts: size,
  length: letters.length,
  randomKey: (random) => randomMatrix(random, size),
  move(key, part, random): void {
    const rows = rowsOf(inverse(key));
    const next = (part + 1) % size;
    if (random() < SWAP_SHARE) [rows[part], rows[next]] = [rows[next], rows[part]];
    else redraw(rows, part, random);
    key.set(inverse(matrixOf(rows)));
  },
  decipher: (key, into) => void multiply(inverse(key), letters, into),
  partAt: (_key, place) => place % size,
  logKeyCount: -keyLogpOf(size),
  cycleSteps: STEPS[size],
  diagram: (key) => ({ rows: rowsOf(key).map((row) => [...fromCodes(row).toUpperCase()]) }),
});
