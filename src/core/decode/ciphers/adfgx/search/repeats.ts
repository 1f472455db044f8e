// In the right order, some cells are far commoner than others and pairs of them repeat, under any square.
import { range } from '../../../../arrays';
import { cellsUnder, type Halves } from '../halves';

/** How many sightings it takes to count as much as even shares of the cells, and as their own shares after one cell. */
const CONCENTRATION = { cell: 1, pair: 20 };
/** More repeats of a pair than these count no further. */
const MOST_REPEATS = 32;

/** ln of how likely the first `length` cells are under an order of columns, by a Dirichlet-multinomial model. */
export function repeatScore(text: Halves, length: number): (ranks: Uint8Array) => number {
  const size = text.board.cells;
  /** By a cell's count: what its own repeats gain, less what it costs to learn what follows it. */
  const cellGains = new Float64Array(length + 1);
  for (const seen of range(length))
    cellGains[seen + 1] =
      cellGains[seen] +
      Math.log1p(seen / CONCENTRATION.cell) -
      Math.log1p(seen / CONCENTRATION.pair);
  /** By the count of a pair's second cell, and how often the pair has been seen. */
  const pairGains = new Float32Array((length + 1) * MOST_REPEATS).map((_, at) =>
    Math.log1p(
      ((at % MOST_REPEATS) * length) / (CONCENTRATION.pair * Math.floor(at / MOST_REPEATS)),
    ),
  );
  const [counts, pairs] = [new Int32Array(size), new Uint8Array(size * size)];
  return (ranks) => {
    const cells = cellsUnder(text, ranks, length);
    counts.fill(0);
    pairs.fill(0);
    let score = 0;
    for (let at = 0; at < cells.length; at++) counts[cells[at]]++;
    for (let cell = 0; cell < size; cell++) score += cellGains[counts[cell]];
    for (let at = 1; at < cells.length; at++) {
      const pair = cells[at - 1] * size + cells[at];
      score += pairGains[counts[cells[at]] * MOST_REPEATS + pairs[pair]];
      if (pairs[pair] < MOST_REPEATS - 1) pairs[pair]++;
    }
    return score;
  };
}
