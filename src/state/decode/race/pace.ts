import type { Settings } from '../../settings/setting-table';
import type { RaceSoFar } from './race-so-far';

/** Steps a second while words emerge, the share of a cooling that this takes, and the speed after. */
const COOLING = { rate: 900, emergence: 0.5, settledRate: 200_000 };
/** At a fixed temperature, the little that happens does so in the first few thousand steps. */
const FIXED = { steps: 250_000, seconds: 12 };

/** The seconds that a climb from noise to prose takes, and a first fall in which nothing is found. */
const KEYED = { climbSeconds: 9, fallSeconds: 5 };
/** In steps a second. A race starts at the slowest rate, and gains so much for each step taken. */
const KEYED_RATE = { slowest: 8, growth: 1.25 };

/** Another cipher's message may emerge at any moment of a fall, and at once. So the race slows while a chain climbs. */
function keyedRate(step: number, { coolingSteps, climb, chains }: RaceSoFar): number {
  const isFirstFall = chains.some(({ phase }) => phase === 'cooling');
  const idleRate = isFirstFall
    ? Math.min(coolingSteps / KEYED.fallSeconds, KEYED_RATE.growth * step)
    : step;
  const cells = chains[0].shown.diagram.rows.flat().length;
  return Math.max(KEYED_RATE.slowest, cells) + Math.min(idleRate, 1 / (KEYED.climbSeconds * climb));
}

function watchableRate(step: number, race: RaceSoFar): number {
  const { coolingSteps, chains, isKeyed } = race;
  if (coolingSteps === 0) return (3 * Math.cbrt(FIXED.steps * (step + 1) ** 2)) / FIXED.seconds;
  if (chains.every(({ phase }) => phase === 'settled')) return Math.max(step, COOLING.settledRate);
  if (isKeyed) return keyedRate(step, race);
  return COOLING.rate * Math.max(1, step / (COOLING.emergence * coolingSteps)) ** 2;
}

/** In steps a second. */
export const PACING: Record<
  Settings['pace'],
  { name: string; rate(step: number, race: RaceSoFar): number }
> = {
  slow: { name: 'Slow', rate: () => 8 },
  watch: { name: 'Watchable', rate: watchableRate },
  fast: { name: 'Fast', rate: () => 150_000 },
  'flat-out': { name: 'Flat out', rate: () => Infinity },
};
