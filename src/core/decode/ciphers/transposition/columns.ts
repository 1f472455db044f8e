// Columnar and block transposition both write the text in rows. One reads whole columns in the key's
// order, and the other reads each row in that order.
import { range } from '../../../arrays';
import { shuffle } from '../../../random';
import type { ScoredKey } from '../../search/anneal';
import { effortAt } from '../../search/effort';
import { columnBeam, type ColumnScorer, type Grid } from './column-beam';
import { isInOrder, moveRanks, neighboursOf, ranksLogp, readRanks, writtenRanks } from './ranks';
import { START } from './sequence-scorer';
import type { Route, RouteSearch } from './route';

/** A probe's beam at `FEW_ROWS`. */
const BEAM = 75;
/** Divided by the depth: how many rows a key of more than `USUAL_WIDTH` needs. A probe tries none. */
const ROWS_IF_WIDE = 8;
const [USUAL_WIDTH, WIDEST] = [12, 24];
const [FEW_ROWS, MOST_ROWS] = [5, 20];
const SMALLEST_BEAM = 12;
/** The share of a beam's keys that are scored with their rows joined up. */
const SHARE_TRIED = 0.3;

type GridOf = (total: number, width: number) => Grid;

/** Steepest ascent. It also brings in the near-solutions, which are the best key's closest rivals. */
function climb(start: Uint8Array, tryKey: (key: Uint8Array) => number): void {
  let [best, score] = [start, tryKey(start)];
  for (let from; from !== best;) {
    from = best;
    for (const key of neighboursOf(from)) {
      const own = tryKey(key);
      if (own > score) [best, score] = [key, own];
    }
  }
}

/** Its state is each row's context. */
function ngramColumns(
  { symbols, scorer }: RouteSearch,
  { width, rowStep }: Grid,
): ColumnScorer<number[]> {
  return {
    mostRows: MOST_ROWS,
    start: Array<number>(MOST_ROWS).fill(START),
    gain(contexts, _column, top, rows): number {
      const paddedRow = rows * width === symbols.length ? rows - 1 : -1;
      let gain = 0;
      for (let row = 0, at = top; row < rows; row++, at += rowStep)
        gain += scorer.score(contexts[row], symbols[at], row === paddedRow);
      return gain;
    },
    extend(contexts, _column, top, rows): number[] {
      const extended = contexts.slice(0, rows);
      for (let row = 0; row < rows; row++)
        extended[row] = scorer.extend(contexts[row], symbols[top + row * rowStep]);
      return extended;
    },
  };
}

function* searchWidths(gridOf: GridOf, search: RouteSearch): Generator<void, void, void> {
  const { symbols, depth, isChosen, hopeless, tryKey } = search;
  const rowsIfWide = Math.max(FEW_ROWS, Math.ceil(ROWS_IF_WIDE / depth));
  const beam = BEAM * effortAt(depth);
  const found: ScoredKey[] = [];
  for (let width = 2; width <= WIDEST; width++) {
    const grid = gridOf(symbols.length, width);
    const fewestRows = width > USUAL_WIDTH ? rowsIfWide : isChosen ? 2 : 3;
    if (width > 2 && grid.rows < fewestRows) break;
    // Each row tells more of which columns are neighbours, so a smaller beam will do. A wide key has
    // more ways to place each column, so it gets a smaller beam for the same work.
    const rows = Math.min(MOST_ROWS, Math.max(FEW_ROWS, grid.rows));
    const share = ((FEW_ROWS / rows) * Math.min(1, USUAL_WIDTH / width)) ** 2;
    const size = Math.max(SMALLEST_BEAM * (depth + 1), Math.round(beam * share));
    const keys = columnBeam(grid, ngramColumns(search, grid), size).slice(
      0,
      Math.ceil(SHARE_TRIED * size),
    );
    for (const { key } of keys) found.push({ key, score: tryKey(key) });
    yield;
  }
  for (const { key, score } of found.sort((a, b) => b.score - a.score).slice(0, 2 ** depth)) {
    if (score - ranksLogp(key) > hopeless) climb(key, tryKey);
    yield;
  }
}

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

const BY_RANKS: Omit<Route, 'keyLogp' | 'sources' | 'search'> = {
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

const columnarGrid: GridOf = (total, width) => {
  const rows = Math.floor(total / width);
  return { width, rows, longColumns: total % width, columnStep: rows, rowStep: 1 };
};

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
  gridOf: columnarGrid,
  search: (search) => searchWidths(columnarGrid, search),
};

const blockGrid: GridOf = (total, width) => {
  const rows = Math.floor(total / width);
  return { width, rows, longColumns: 0, columnStep: 1, rowStep: width };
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
  gridOf: blockGrid,
  search: (search) => searchWidths(blockGrid, search),
};
