// Columnar and block transposition both write the text in rows. One reads whole columns in the key's
// order, and the other reads each row in that order.
import { range } from '../../../../arrays';
import { shuffle } from '../../../../random';
import { isInOrder, moveRanks, ranksLogp, readRanks, writtenRanks, WIDEST } from './ranks';
import type { Grid } from '../search/column-beam';
import type { Route } from './route';

/** Where each column starts in the ciphertext, if the first `total` letters are read by columns. */
function columnStarts(key: Uint8Array, total: number): number[] {
  const starts: number[] = [];
  for (let rank = 0, start = 0; rank < key.length; rank++) {
    const column = key.indexOf(rank);
    starts[column] = start;
    start += Math.ceil((total - column) / key.length);
  }
  return starts;
}

const BY_RANKS: Omit<Route, 'keyLogp' | 'sources'> = {
  keyForms: 'a keyword, or the order of the columns, as in “3 1 4 2”',
  fewestLetters: 15,
  usualKeyLogp: -8,
  cost: 1,
  readKey: readRanks,
  writeKey: (key) => writtenRanks(key).join(' '),
  period: (key) => key.length,
  shapeOf: (key) => key.length,
  partsOf: (width) => width,
  randomKey: (width, random) => shuffle(random, Uint8Array.from(range(width))),
  move: moveRanks,
  diagram: (key) => ({ rows: [writtenRanks(key)] }),
  cells: {
    sizes: { unit: 'columns', least: 2, most: WIDEST },
    grid: (width) => ({ rows: 1, columns: width }),
    values: (width) => range(width).map((rank) => `${rank + 1}`),
    isArrangement: true,
    help: 'Number the columns in the order in which they were read out.',
    keyOf: (cells) => readRanks(cells.join(' ')),
    read(text) {
      const cells = writtenRanks(readRanks(text));
      return { size: cells.length, fillings: [cells] };
    },
  },
};

export function columnarGrid(total: number, width: number): Grid {
  const rows = Math.floor(total / width);
  return { width, rows, longColumns: total % width, columnStep: rows, rowStep: 1 };
}

export const byColumns: Route = {
  ...BY_RANKS,
  keyLogp: ranksLogp,
  sources(key, total, length) {
    const starts = columnStarts(key, total);
    const places = new Int32Array(length);
    for (let column = 0; column < key.length; column++)
      for (let place = column, at = starts[column]; place < length; place += key.length)
        places[place] = at++;
    return places;
  },
  gridsOf: (total, width) => [columnarGrid(total, width)],
};

export const byBlocks: Route = {
  ...BY_RANKS,
  // A key that moves nothing is no transposition.
  keyLogp: (key) => (isInOrder(key) ? -Infinity : ranksLogp(key)),
  sources(key, total, length) {
    const whole = total - (total % key.length);
    const inShortBlock = length > whole ? columnStarts(key, total - whole) : [];
    const places = new Int32Array(length);
    for (let column = 0; column < key.length; column++)
      for (let start = 0; start + column < length; start += key.length)
        places[start + column] = start + (start < whole ? key : inShortBlock)[column];
    return places;
  },
  gridsOf: (total, width) => [
    { width, rows: Math.floor(total / width), longColumns: 0, columnStep: 1, rowStep: width },
  ],
};
