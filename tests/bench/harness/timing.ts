import { range, sum } from '../../../src/core/arrays';
import { median, ratio } from './measurement';

/** Unlike the clock, it stands still while other programs have the processor. */
export function processorMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function processorTime(work: () => unknown) {
  const before = processorMs();
  work();
  return processorMs() - before;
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

/** The first calls of the loop run before it is compiled. */
const warmUp = () => range(3).forEach(calibrationLoop);

const MS_BETWEEN_LOOPS = 1_000;
let lastLoop: { at: number; ms: number };

/** The loop's time, taken anew after each second of work, so that it follows the host's speed. */
export function recentLoopMs() {
  if (!lastLoop) warmUp();
  if (!lastLoop || processorMs() - lastLoop.at > MS_BETWEEN_LOOPS)
    lastLoop = { ms: processorTime(calibrationLoop), at: processorMs() };
  return lastLoop.ms;
}

/** Runs each measure once a round, so that a slow spell falls on all alike. Gives a list for each. */
export function inTurns<Result>(rounds: number, ...measures: (() => Result)[]) {
  const results = range(rounds).map(() => measures.map((measure) => measure()));
  return measures.map((_, i) => results.map((round) => round[i]));
}

/** Some work's processor time in each round, their median, and that in calibration loops. */
export function timed(work: () => unknown, rounds = 5) {
  warmUp();
  const [times, loops] = inTurns(
    rounds,
    () => processorTime(work),
    () => processorTime(calibrationLoop),
  );
  return { times, ms: median(times), loops: ratio(times, loops) };
}
