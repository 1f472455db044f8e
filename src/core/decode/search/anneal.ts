import type { KeyWalker } from './key-walker';
import type { Random } from '../../random';
import { metropolisStep } from '../../optimize/metropolis';

export interface ScoredKey {
  key: Uint8Array;
  score: number;
}

/** The temperature falls geometrically from `hot` to `cold`. */
export interface CoolingCycle {
  hot: number;
  cold: number;
  steps: number;
}

/** In letters of text for each nat of key. */
const TEMPERATURES = { hot: 2.6, cold: 1.2 };
/** A few tens of milliseconds of work. */
const STEPS_A_PAUSE = 50_000;

/**
 * One rule for every cipher. The right key's lead in score grows with the letters, and the wrong keys
 * outnumber it by `logKeyCount`, so a chain settles at a temperature in proportion to their ratio.
 */
export const coolingFor = (letters: number, logKeyCount: number, steps: number): CoolingCycle => ({
  hot: (TEMPERATURES.hot * letters) / logKeyCount,
  cold: (TEMPERATURES.cold * letters) / logKeyCount,
  steps,
});

/** For a key that is nearly right: it starts where a cycle ends, and cools by as much again. */
export const continuation = ({ hot, cold }: CoolingCycle, steps: number): CoolingCycle => ({
  hot: cold,
  cold: cold ** 2 / hot,
  steps,
});

/** Simulated annealing. Every so often, and at the end, it yields the best key so far. */
export function* annealing(
  walker: KeyWalker,
  { hot, cold, steps }: CoolingCycle,
  random: Random,
): Generator<ScoredKey, void, void> {
  const rate = (cold / hot) ** (1 / steps);
  let best = { key: walker.copyKey(), score: walker.score };
  let temperature = hot;
  function advance(count: number): void {
    for (let step = 0; step < count; step++, temperature *= rate)
      if (metropolisStep(walker, temperature, random) && walker.score > best.score)
        best = { key: walker.copyKey(), score: walker.score };
  }
  for (let left = Math.max(1, steps); left > 0; left -= STEPS_A_PAUSE) {
    advance(Math.min(left, STEPS_A_PAUSE));
    yield best;
  }
}

/** The best key of a whole cycle. */
export function anneal(walker: KeyWalker, cycle: CoolingCycle, random: Random): Uint8Array {
  const bests = [...annealing(walker, cycle, random)];
  return bests[bests.length - 1].key;
}
