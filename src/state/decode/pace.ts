import type { Settings } from '../settings/setting-table';
import type { RaceBatch } from '../../worker/jobs/race';

/** Steps a second while words emerge, the share of a cooling that this takes, and the speed after. */
const COOLING = { rate: 900, emergence: 0.5, settledRate: 200_000 };
/** At a fixed temperature, the little that happens does so in the first few thousand steps. */
const FIXED = { steps: 250_000, seconds: 12 };

function watchableRate(step: number, { coolingSteps, chains }: RaceBatch): number {
  if (coolingSteps === 0) return (3 * Math.cbrt(FIXED.steps * (step + 1) ** 2)) / FIXED.seconds;
  if (chains.every(({ phase }) => phase === 'settled')) return Math.max(step, COOLING.settledRate);
  return COOLING.rate * Math.max(1, step / (COOLING.emergence * coolingSteps)) ** 2;
}

/** In steps a second. */
export const PACING: Record<
  Settings['pace'],
  { name: string; rate(step: number, race: RaceBatch): number }
> = {
  slow: { name: 'Slow', rate: () => 8 },
  watch: { name: 'Watchable', rate: watchableRate },
  fast: { name: 'Fast', rate: () => 150_000 },
  'flat-out': { name: 'Flat out', rate: () => Infinity },
};
