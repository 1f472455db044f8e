import type { Settings } from '../../../state/setting-table';

/** Words form within the first few thousand steps, so watching starts slowly and speeds up. */
const WATCH = { steps: 250_000, seconds: 12 };

/** Where a run should be some seconds after it stood at `step`. */
export const PACING: Record<
  Settings['pace'],
  { name: string; after(step: number, seconds: number): number }
> = {
  slow: { name: 'Slow', after: (step, seconds) => step + 8 * seconds },
  watch: {
    name: 'Watchable',
    after: (step, seconds) =>
      (Math.cbrt(step) + (seconds * Math.cbrt(WATCH.steps)) / WATCH.seconds) ** 3,
  },
  fast: { name: 'Fast', after: (step, seconds) => step + 150_000 * seconds },
  'flat-out': { name: 'Flat out', after: () => Infinity },
};
