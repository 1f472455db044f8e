import { createRandom, randomNormal } from '../../../random';
import { accepts } from '../../../optimize/metropolis';
import { density, HILLS, type Point } from './two-hills';

export interface Move {
  from: Point;
  proposed: Point;
  accepted: boolean;
}

/** Metropolis on the two hills, from the top of the first. `width` is the proposal's standard deviation. */
export function randomWalk(width: number, steps: number, seed: number): Move[] {
  const random = createRandom(seed, 'random walk');
  let at: Point = [HILLS[0].x, HILLS[0].y];
  return Array.from({ length: steps }, () => {
    const from = at;
    const proposed: Point = [
      from[0] + width * randomNormal(random),
      from[1] + width * randomNormal(random),
    ];
    const accepted = accepts(Math.log(density(proposed) / density(from)), random, random());
    if (accepted) at = proposed;
    return { from, proposed, accepted };
  });
}

/** The density of x in bins of one width. A rejection counts the same place again. */
export function histogram(moves: Move[], low: number, binWidth: number, bins: number): number[] {
  const heights = Array.from({ length: bins }, () => 0);
  for (const { from } of moves) {
    const bin = Math.floor((from[0] - low) / binWidth);
    if (bin >= 0 && bin < bins) heights[bin] += 1 / (moves.length * binWidth);
  }
  return heights;
}
