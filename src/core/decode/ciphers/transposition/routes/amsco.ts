// Columnar transposition of cells that hold one letter and two in turn, along each row and down each column.
// A key is a rank for each column, and then a 1 if the first cell holds two.
import { range } from '../../../../arrays';
import { InputError } from '../../../../input-error';
import { randomIndex } from '../../../../random';
import type { Grid } from '../search/column-beam';
import { byColumns } from './columns';
import { exchangeRuns, moveRanks, ranksLogp, readRanks, writtenRanks } from './ranks';
import type { Route } from './route';

const FIRST_CELL = /[\s,;]*\bstart(?:ing)?(?: with)? (?:([12])|(one)|two)(?: letters?)?\s*$/i;
/** Of the moves, those that change the first cell. */
const SHARE_RESTARTING = 0.15;

const widthOf = (key: Uint8Array): number => key.length - 1;
const ranksIn = (key: Uint8Array): Uint8Array => key.subarray(0, -1);
const firstCellOf = (key: Uint8Array): number => 1 + key[widthOf(key)];
const cellsOf = (key: Uint8Array): string[] => [
  `${firstCellOf(key)}`,
  ...writtenRanks(ranksIn(key)),
];

function readKey(text: string): Uint8Array {
  const [start = '', digit, one] = FIRST_CELL.exec(text) ?? [];
  const startsWithTwo = start !== '' && !one && digit !== '1';
  return Uint8Array.of(...readRanks(text.replace(FIRST_CELL, '')), Number(startsWithTwo));
}

const writeKey = (key: Uint8Array): string =>
  writtenRanks(ranksIn(key)).join(' ') + (firstCellOf(key) === 2 ? ', starting with two' : '');

/** The column of each letter in the first two rows, after which the cells repeat. */
function columnsInCycle(width: number, firstCell: number): number[] {
  const columns: number[] = [];
  for (let row = 0; row < 2; row++)
    for (let column = 0; column < width; column++) {
      columns.push(column);
      if ((row + column + firstCell) % 2 === 0) columns.push(column);
    }
  return columns;
}

function columnLengths(total: number, width: number, cycle: number[]): number[] {
  const lengths = Array<number>(width).fill(0);
  cycle.forEach((column, place) => (lengths[column] += Math.ceil((total - place) / cycle.length)));
  return lengths;
}

function sources(key: Uint8Array, total: number, length: number): Int32Array {
  const width = widthOf(key);
  const cycle = columnsInCycle(width, firstCellOf(key));
  const next = Array<number>(width + 1).fill(0);
  columnLengths(total, width, cycle).forEach((own, column) => (next[key[column] + 1] = own));
  for (let rank = 1; rank < width; rank++) next[rank] += next[rank - 1];
  const places = new Int32Array(length);
  for (let place = 0; place < length; place++)
    places[place] = next[key[cycle[place % cycle.length]]]++;
  return places;
}

function gridOf(total: number, width: number, firstCell: number): Grid {
  const lengths = columnLengths(total, width, columnsInCycle(width, firstCell));
  const shortest = Math.min(...lengths);
  const firstRow = Math.floor((3 * width + firstCell - 1) / 2);
  return {
    width,
    rows: 2 * Math.floor(total / (3 * width)) + Number(total % (3 * width) >= firstRow),
    longColumns: 0,
    columnStep: shortest,
    rowStep: 1,
    uneven: { firstCell, extras: lengths.map((length) => length - shortest) },
    keyOf: (ranks) => Uint8Array.of(...ranks, firstCell - 1),
  };
}

export const byUnevenCells: Route = {
  keyForms: 'a keyword or an order of columns, as in “zebras” or “3 1 4 2, starting with two”',
  fewestLetters: 40,
  usualKeyLogp: -10,
  cost: 1.2,
  readKey,
  writeKey,
  keyLogp: (key) => ranksLogp(ranksIn(key)) - Math.LN2,
  sources,
  period: (key) => 3 * widthOf(key),
  gridsOf: (total, width) => [1, 2].map((firstCell) => gridOf(total, width, firstCell)),
  widest: 16,
  shapeOf: widthOf,
  partsOf: (width) => width,
  randomKey: (width, random) =>
    Uint8Array.of(...byColumns.randomKey(width, random), randomIndex(random, 2)),
  move(key, column, random) {
    if (random() >= SHARE_RESTARTING) return moveRanks(ranksIn(key), column, random);
    // A key that starts the text at the wrong column reads nearly as well, and may have the wrong first cell.
    const width = widthOf(key);
    exchangeRuns(key, 0, randomIndex(random, width), width)[width] ^= 1;
  },
  diagram: (key) => ({
    rows: [cellsOf(key)],
    labels: ['start', ...range(widthOf(key)).map(() => '')],
  }),
  cells: {
    ...byColumns.cells,
    grid: (width) => ({ rows: 1, columns: width + 1 }),
    arrangementOf: (cell) => (cell > 0 ? 0 : undefined),
    help: 'Type how many letters the first cell has, 1 or 2, and then number the columns in the order in which they were read out.',
    keyOf([firstCell, ...ranks]) {
      if (+firstCell > 2) throw new InputError('The first cell has 1 letter or 2.');
      return readKey(`${ranks.join(' ')}, starting with ${firstCell}`);
    },
    read(text) {
      const key = readKey(text);
      return { size: widthOf(key), fillings: [cellsOf(key)] };
    },
  },
};
