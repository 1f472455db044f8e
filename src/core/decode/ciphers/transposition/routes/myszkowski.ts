// Columnar transposition, but columns under the same letter of the keyword are read together, row by row.
// A key is a rank for each column, and then for each rank a 1 if it is read together with the one before.
import { range } from '../../../../arrays';
import { randomIndex } from '../../../../random';
import { byColumns, columnarGrid } from './columns';
import { moveRanks, ranksLogp, ranksOf, readValues } from './ranks';
import type { Route } from './route';

/** Of the ranks, those that are tied to the one before, and of the moves, those that make or undo a tie. */
const SHARE_TIED = 0.25;
/** Of the keys that are searched. Few words have a letter more often. */
const MOST_TIED = 4;

const widthOf = (key: Uint8Array): number => key.length / 2;
const ranksIn = (key: Uint8Array): Uint8Array => key.subarray(0, widthOf(key));
const tiesIn = (key: Uint8Array): Uint8Array => key.subarray(widthOf(key) + 1);

function readKey(text: string): Uint8Array {
  const values = readValues(text);
  const sorted = values.toSorted((a, b) => a - b);
  const ties = sorted.map((value, rank) => Number(value === sorted[rank - 1]));
  return Uint8Array.of(...ranksOf(values), ...ties);
}

/** For each column, its turn to be read, from 0. Tied columns have the same. */
function turnsOf(key: Uint8Array): number[] {
  const width = widthOf(key);
  const [byRank, turns]: number[][] = [[0], []];
  for (let rank = 1; rank < width; rank++) byRank.push(byRank[rank - 1] + 1 - key[width + rank]);
  for (let column = 0; column < width; column++) turns.push(byRank[key[column]]);
  return turns;
}

const cellsOf = (key: Uint8Array): string[] => turnsOf(key).map((turn) => `${turn + 1}`);

function sources(key: Uint8Array, total: number, length: number): Int32Array {
  const turns = turnsOf(key);
  const width = turns.length;
  const together = Array<number>(width).fill(0);
  const starts = Array<number>(width + 1).fill(0);
  turns.forEach((turn, column) => {
    together[turn]++;
    starts[turn + 1] += Math.ceil((total - column) / width);
  });
  for (let turn = 1; turn < width; turn++) starts[turn] += starts[turn - 1];
  const places = new Int32Array(length);
  turns.forEach((turn, column) => {
    for (let place = column, at = starts[turn]++; place < length; place += width) {
      places[place] = at;
      at += together[turn];
    }
  });
  return places;
}

/** Tied columns may have their ranks in any order, so each one that joins others multiplies the key's share. */
function keyLogp(key: Uint8Array): number {
  let [logp, together] = [ranksLogp(ranksOf(turnsOf(key))), 1];
  for (const isTied of tiesIn(key)) {
    together = isTied ? together + 1 : 1;
    logp += Math.log(isTied ? SHARE_TIED * together : 1 - SHARE_TIED);
  }
  return logp;
}

export const byTiedColumns: Route = {
  keyForms: 'a keyword that repeats a letter, or a number for each column, as in “3 1 2 1”',
  fewestLetters: 40,
  usualKeyLogp: -10,
  cost: 1.2,
  readKey,
  writeKey: (key) => cellsOf(key).join(' '),
  keyLogp,
  // With no tie it is a columnar key, and with nothing but ties it moves nothing.
  isDegenerate: (key) => new Set(tiesIn(key)).size === 1,
  sources,
  period: widthOf,
  gridsOf: (total, width) => [
    {
      ...columnarGrid(total, width),
      mostTied: MOST_TIED,
      keyOf: (ranks, ties) => Uint8Array.of(...ranks, ...ties),
    },
  ],
  widest: 16,
  shapeOf: widthOf,
  partsOf: (width) => width,
  randomKey: (width, random) =>
    Uint8Array.of(
      ...byColumns.randomKey(width, random),
      ...range(width).map((rank) => Number(rank > 0 && random() < SHARE_TIED)),
    ),
  move(key, column, random) {
    if (random() < SHARE_TIED) tiesIn(key)[randomIndex(random, widthOf(key) - 1)] ^= 1;
    else moveRanks(ranksIn(key), column, random);
  },
  diagram: (key) => ({ rows: [cellsOf(key)] }),
  cells: {
    ...byColumns.cells,
    isArrangement: false,
    help: 'Number the columns in the order in which they were read out, with one number for those read together.',
    keyOf: (cells) => readKey(cells.join(' ')),
    read(text) {
      const cells = cellsOf(readKey(text));
      return { size: cells.length, fillings: [cells] };
    },
  },
};
