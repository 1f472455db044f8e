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
}

/** Scores columns as they are laid side by side. `at` is where a column's top is in the ciphertext. */
export interface ColumnScorer<State = unknown> {
  /** More rows than these add time, and tell nothing new. */
  mostRows: number;
  start: State;
  gain(state: State, column: number, at: number, rows: number): number;
  extend(state: State, column: number, at: number, rows: number): State;
}

/** A partial key has, by rank, each column or FREE, and then how many long columns are read before each. */
const FREE = 255;
const MARGIN = 64;

/** Calls `visit` with each rank and delay that the next column can have, given those before it. */
function eachPlacement(
  key: Uint8Array,
  { width, longColumns }: Grid,
  column: number,
  visit: (rank: number, delay: number) => void,
): void {
  let [first, before] = [0, 0];
  for (let end = 0; end <= width; end++) {
    if (end < width && key[end] === FREE) continue;
    // The free ranks from `first` up to `end` must hold this many long columns beside the new one.
    const others =
      (end < width ? key[width + end] : longColumns) - before - Number(column < longColumns);
    for (let rank = first; rank < end; rank++) {
      const most = Math.min(others, rank - first);
      for (let left = Math.max(0, others - (end - rank - 1)); left <= most; left++)
        visit(rank, before + left);
    }
    if (end < width) [first, before] = [end + 1, key[width + end] + Number(key[end] < longColumns)];
  }
}

/**
 * Beam search that lays columns side by side from the left, and scores all rows at once. With a short
 * last row, it chooses where each column starts as well. The keys come out best first.
 */
export function columnBeam(grid: Grid, scorer: ColumnScorer, size: number): ScoredKey[] {
  const { width, longColumns, columnStep } = grid;
  // One column alone says nothing, so every first column is kept.
  const firstColumns = width * (longColumns + 1);
  const beam = new Beam(new Uint8Array(2 * width).fill(FREE), Math.max(size, firstColumns), MARGIN);
  let states = [scorer.start];
  for (let column = 0; column < width; column++) {
    const rows = Math.min(scorer.mostRows, grid.rows + Number(column < longColumns));
    const parents = states;
    parents.forEach((state, parent) =>
      eachPlacement(beam.key(parent), grid, column, (rank, delay) => {
        const gain = scorer.gain(state, column, rank * columnStep + delay, rows);
        beam.offer(beam.scores[parent] + gain, parent, rank * width + delay);
      }),
    );
    states = [];
    beam.advance((keys, at, choice, parent) => {
      const rank = Math.floor(choice / width);
      const delay = choice % width;
      keys[at + rank] = column;
      keys[at + width + rank] = delay;
      const top = rank * columnStep + delay;
      states[at / beam.spacing] = scorer.extend(parents[parent], column, top, rows);
    });
    beam.width = size;
  }
  return beam.best(beam.size).map((columns, index) => ({
    key: columns.subarray(0, width).map((_, column) => columns.indexOf(column)),
    score: beam.scores[index],
  }));
}
