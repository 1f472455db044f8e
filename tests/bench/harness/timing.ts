import { range, sum } from '../../../src/core/arrays';
import { median, ratio } from './measurement';

/** In ms. Unlike the clock, it stands still while other programs have the processor. */
function processorTime(work: () => unknown) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

const TABLE = Float64Array.from({ length: 2 ** 15 }, (_, i) => Math.sqrt(i));

/** Integer arithmetic, look-ups and sums, as in scoring. */
function sumAtRandom(table: Float64Array, state: number) {
  let total = 0;
  for (let i = 0; i < 10_000; i++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    total += table[state >>> 17];
  }
  return total;
}

/**
 * Any change to it voids the recorded times. It is many short calls, because V8 may leave one long
 * loop in code that is five times slower.
 */
const calibrationLoop = () => sum(range(2_000).map((seed) => sumAtRandom(TABLE, seed)));

/** Runs each measure once a round, so that a slow spell falls on all alike. Gives a list for each. */
export function inTurns<Result>(rounds: number, ...measures: (() => Result)[]) {
  const results = range(rounds).map(() => measures.map((measure) => measure()));
  return measures.map((_, i) => results.map((round) => round[i]));
}

/** The median processor time of some work, and that time in calibration loops. */
export function timed(work: () => unknown, rounds = 5) {
  // The first calls of the loop run before it is compiled.
  range(3).forEach(calibrationLoop);
  const [times, loops] = inTurns(
    rounds,
    () => processorTime(work),
    () => processorTime(calibrationLoop),
  );
  return { ms: median(times), loops: ratio(times, loops) };
}
