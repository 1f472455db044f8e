import { range, sum } from '../../../../arrays';
import type { ScoredKey } from '../../../search/anneal';
import { Beam } from '../../../search/beam';

/** Where the columns of a plaintext lie in its ciphertext. */
export interface Grid {
  width: number;
  /** The number of whole rows. */
  rows: number;
  /** How many columns, from the left, have a further letter that delays those read after them. */
  longColumns: number;
  /** The distance from one column's top to the next one's, and from a letter to the one below it. */
  columnStep: number;
  rowStep: number;
  /** Where cells hold one letter and two in turn: how many the first has, and each column's letters beyond `columnStep`. */
  uneven?: { firstCell: number; extras: number[] };
  /** How many columns may be read together, row by row. One, if left out. */
  mostTied?: number;
  /** Where a key is more than each column's rank. `ties` has a 1 for each rank that is read with the one before. */
  keyOf?(ranks: Uint8Array, ties: Uint8Array): Uint8Array;
}

/**
 * Scores columns as they are laid side by side. `at` is where a column's top is in the ciphertext, and `tied` is
 * how many are read together, which multiplies the row step.
 */
export interface ColumnScorer<State = unknown> {
  /** More rows than these add time, and tell nothing new. */
  mostRows: number;
  start: State;
  gain(state: State, column: number, at: number, rows: number, tied: number): number;
  extend(state: State, column: number, at: number, rows: number, tied: number): State;
}

/**
 * A partial key has four lists, each by rank: the column or FREE; its delay, which is the number of extra letters
 * read before it; how many ranks are read together there, or 0 if that is open; and how many of those come first.
 */
const [DELAYS, TIED, PLACES, LISTS] = [1, 2, 3, 4];
const FREE = 255;
const MARGIN = 64;

type Visit = (rank: number, delay: number) => void;

function runningSums(values: number[]): number[] {
  const sums = [0];
  values.forEach((value, i) => sums.push(sums[i] + value));
  return sums;
}

/** Gives a function that calls `visit` with each rank and delay that a column can have, given those before it. */
function placementsOf(extras: number[], column: number): (key: Uint8Array, visit: Visit) => void {
  const [width, total] = [extras.length, sum(extras)];
  // The fewest and the most extra letters that any n of the later columns have.
  const later = extras.slice(column + 1).sort((a, b) => a - b);
  const [least, most] = [runningSums(later), runningSums(later.toReversed())];
  return (key, visit) => {
    let [first, before] = [0, 0];
    for (let end = 0; end <= width; end++) {
      if (end < width && key[end] === FREE) continue;
      // The free ranks from `first` up to `end` must hold this many extra letters beside the new column's.
      const others = (end < width ? key[DELAYS * width + end] : total) - before - extras[column];
      for (let rank = first; rank < end; rank++) {
        const [ahead, behind] = [rank - first, end - rank - 1];
        const last = Math.min(most[ahead], others - least[behind]);
        for (let left = Math.max(least[ahead], others - most[behind]); left <= last; left++)
          visit(rank, before + left);
      }
      if (end < width) [first, before] = [end + 1, key[DELAYS * width + end] + extras[key[end]]];
    }
  };
}

/**
 * Beam search that lays columns side by side from the left, and scores all rows at once. With a short
 * last row, it chooses where each column starts as well. The keys come out best first.
 */
export function columnBeam(grid: Grid, scorer: ColumnScorer, size: number): ScoredKey[] {
  const { width, longColumns, columnStep, mostTied = 1, keyOf } = grid;
  const extras = grid.uneven?.extras ?? range(width).map((column) => Number(column < longColumns));
  const [delays, tieds, places] = [DELAYS, TIED, PLACES].map((list) => list * width);
  const delayCount = sum(extras) + 1;
  // One column alone says nothing, so every first column is kept.
  const firstColumns = width * delayCount * mostTied;
  const start = new Uint8Array(LISTS * width).fill(FREE, 0, width);
  const beam = new Beam(start, Math.max(size, firstColumns), MARGIN);

  /** The letters of tied columns alternate, from the top of the first. */
  function topOf(keys: Uint8Array, at: number, rank: number, delay: number): number {
    const place = keys[at + places + rank];
    const first = rank - place;
    return first * columnStep + (place > 0 ? keys[at + delays + first] + place : delay);
  }

  let states = [scorer.start];
  for (let column = 0; column < width; column++) {
    const rows = Math.min(scorer.mostRows, grid.rows + Number(column < longColumns));
    const eachPlacement = placementsOf(extras, column);
    const parents = states;
    parents.forEach((state, parent) => {
      const key = beam.key(parent);
      function offer(rank: number, delay: number, tied: number): void {
        const gain = scorer.gain(state, column, topOf(key, 0, rank, delay), rows, tied);
        const choice = (tied * width + rank) * delayCount + delay;
        beam.offer(beam.scores[parent] + gain, parent, choice);
      }
      eachPlacement(key, (rank, delay) => {
        // Tied columns are read from left to right, so the first of them sets ranks aside for the others.
        if (key[tieds + rank] > 0) {
          if (key[rank - 1] !== FREE) offer(rank, delay, key[tieds + rank]);
          return;
        }
        const end = Math.min(width, rank + mostTied);
        for (let last = rank; last < end && key[tieds + last] === 0; last++)
          offer(rank, delay, last - rank + 1);
      });
    });
    states = [];
    beam.advance((keys, at, choice, parent) => {
      const delay = choice % delayCount;
      const rank = Math.floor(choice / delayCount) % width;
      const tied = Math.floor(choice / delayCount / width);
      keys[at + rank] = column;
      keys[at + delays + rank] = delay;
      for (let place = 0; place < tied && keys[at + places + rank] === 0; place++) {
        keys[at + tieds + rank + place] = tied;
        keys[at + places + rank + place] = place;
      }
      const top = topOf(keys, at, rank, delay);
      states[at / beam.spacing] = scorer.extend(parents[parent], column, top, rows, tied);
    });
    beam.width = size;
  }
  return beam.best(beam.size).map((key, index) => {
    const ranks = key.subarray(0, width).map((_, column) => key.indexOf(column));
    return {
      key: keyOf?.(ranks, key.subarray(places).map(Math.sign)) ?? ranks,
      score: beam.scores[index],
    };
  });
}
