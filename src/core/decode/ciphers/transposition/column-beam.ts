import type { ScoredKey } from '../key-search';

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

/** The first columns of a plaintext. */
interface Prefix {
  score: number;
  /** By rank: the column, or FREE, and how many long columns are read before it. */
  columns: number[];
  delays: number[];
  state: unknown;
}

const FREE = -1;
const BINS = { count: 512, perNat: 8 };

/** Calls `visit` with each rank and delay that the next column can have, given those before it. */
function eachPlacement(
  { columns, delays }: Prefix,
  { width, longColumns }: Grid,
  column: number,
  visit: (rank: number, delay: number) => void,
): void {
  let [first, before] = [0, 0];
  for (let end = 0; end <= width; end++) {
    if (end < width && columns[end] === FREE) continue;
    // The free ranks from `first` up to `end` must hold this many long columns beside the new one.
    const others =
      (end < width ? delays[end] : longColumns) - before - Number(column < longColumns);
    for (let rank = first; rank < end; rank++) {
      const most = Math.min(others, rank - first);
      for (let left = Math.max(0, others - (end - rank - 1)); left <= most; left++)
        visit(rank, before + left);
    }
    if (end < width) [first, before] = [end + 1, delays[end] + Number(columns[end] < longColumns)];
  }
}

/** About the `count` highest scores' indices, by a histogram, which is quicker than sorting. */
function highest(scores: number[], count: number): number[] {
  const best = scores.reduce((a, b) => Math.max(a, b));
  const bins: number[][] = [];
  for (let i = 0; i < scores.length; i++) {
    const bin = ((best - scores[i]) * BINS.perNat) | 0;
    if (bin < BINS.count) (bins[bin] ??= []).push(i);
  }
  const indices: number[] = [];
  for (let bin = 0; bin < bins.length && indices.length < count; bin++)
    for (const index of bins[bin] ?? []) if (indices.length < count) indices.push(index);
  return indices;
}

/**
 * Beam search that lays columns side by side from the left, and scores all rows at once. With a short
 * last row, it chooses where each column starts as well. The keys come out best first.
 */
export function columnBeam(grid: Grid, scorer: ColumnScorer, size: number): ScoredKey[] {
  const { width, longColumns, columnStep } = grid;
  let beam: Prefix[] = [
    {
      score: 0,
      columns: Array<number>(width).fill(FREE),
      delays: Array<number>(width).fill(0),
      state: scorer.start,
    },
  ];
  for (let column = 0; column < width; column++) {
    const rows = Math.min(scorer.mostRows, grid.rows + Number(column < longColumns));
    const [scores, choices]: number[][] = [[], []];
    beam.forEach((prefix, parent) =>
      eachPlacement(prefix, grid, column, (rank, delay) => {
        scores.push(
          prefix.score + scorer.gain(prefix.state, column, rank * columnStep + delay, rows),
        );
        choices.push((parent * width + rank) * width + delay);
      }),
    );
    const parents = beam;
    // One column alone says nothing, so every first column is kept.
    beam = highest(scores, column === 0 ? scores.length : size).map((index) => {
      const choice = choices[index];
      const [delay, rank] = [choice % width, Math.floor(choice / width) % width];
      const parent = parents[Math.floor(choice / width / width)];
      const [columns, delays] = [parent.columns.slice(), parent.delays.slice()];
      [columns[rank], delays[rank]] = [column, delay];
      const state = scorer.extend(parent.state, column, rank * columnStep + delay, rows);
      return { score: scores[index], columns, delays, state };
    });
  }
  return beam.map(({ columns, score }) => ({
    key: Uint8Array.from(columns, (_, column) => columns.indexOf(column)),
    score,
  }));
}
