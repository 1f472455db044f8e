import { fromCodes } from '../../language/alphabet';
import { randomIndex, type Random } from '../../../random';
import type { KeySpace } from '../key-space';
import {
  inverse,
  isInvertible,
  KEY_LOGP,
  matrixOf,
  multiply,
  ROWS,
  rowsOf,
  type Row,
} from './matrix';

const STEPS = 12_500;
/** The right rows in the wrong order give the right letters, and a new row would lose half of them. */
const SWAP_SHARE = 0.1;

const randomRow = (random: Random): Row => ROWS[randomIndex(random, ROWS.length)];

/** Every row has as many partners as any other, so a move is as likely as its reverse. */
function randomPartner(row: Row, random: Random): Row {
  for (;;) {
    const partner = randomRow(random);
    if (isInvertible(row, partner)) return partner;
  }
}

/** The parts are the rows of the key's inverse, as each gives one letter of every pair. */
export const keySpaceOf = (letters: Uint8Array): KeySpace => ({
  parts: 2,
  length: letters.length,
  randomKey(random): Uint8Array {
    const row = randomRow(random);
    return matrixOf(row, randomPartner(row, random));
  },
  move(key, part, random): void {
    const rows = rowsOf(inverse(key));
    if (random() < SWAP_SHARE) rows.reverse();
    else rows[part] = randomPartner(rows[1 - part], random);
    key.set(inverse(matrixOf(...rows)));
  },
  decipher: (key, into) => void multiply(inverse(key), letters, into),
  partAt: (_key, place) => place % 2,
  logKeyCount: -KEY_LOGP,
  cycleSteps: STEPS,
  diagram: (key) => ({ rows: rowsOf(key).map((row) => [...fromCodes(row).toUpperCase()]) }),
});
