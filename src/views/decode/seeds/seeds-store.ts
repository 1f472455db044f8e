import { create } from 'zustand';
import { range } from '../../../core/arrays';
import { SEED_COUNT, type SeedRun } from '../../../core/sampler/seeds/seed-run';
import { summarizeSeeds, type SeedSummary } from '../../../core/sampler/seeds/seed-summary';
import { isSame } from '../../../state/setting-table';
import { startPool } from '../../../worker/job-pool';
import type { Failure } from '../../../worker/protocol';
import { useRaceInput } from '../race/race-input';

interface SeedsState {
  summary: SeedSummary | undefined;
  finished: number;
  isRunning: boolean;
  failure: Failure | undefined;
}

/** Figures that change faster than this cannot be read. */
const SUMMARY_MS = 1_000;
const SEEDS_PER_COUNT = 5;
const IDLE: SeedsState = { summary: undefined, finished: 0, isRunning: false, failure: undefined };

export const useSeeds = create<SeedsState>(() => IDLE);

let stopPool: (() => void) | undefined;

export function stopSeeds(): void {
  stopPool?.();
  useSeeds.setState({ isRunning: false });
}

/** Seeds 1 to 200. A run depends on its seed alone. */
export function startSeeds(): void {
  const input = useRaceInput.getState();
  if (!input) return;
  stopSeeds();
  useSeeds.setState({ ...IDLE, isRunning: true });
  const results: SeedRun[][] = [];
  let summedAt = performance.now();

  function record(runs: SeedRun[]): void {
    const finished = results.push(runs);
    if (finished % SEEDS_PER_COUNT === 0) useSeeds.setState({ finished });
    if (finished < SEED_COUNT && performance.now() < summedAt + SUMMARY_MS) return;
    summedAt = performance.now();
    useSeeds.setState({ summary: summarizeSeeds(results), finished });
    if (finished === SEED_COUNT) stopSeeds();
  }

  stopPool = startPool(
    'seeds',
    input,
    range(SEED_COUNT).map((i) => i + 1),
    {
      onResult: record,
      onFailure(failure) {
        stopSeeds();
        useSeeds.setState({ failure });
      },
    },
  );
}

// Results last while the contest stays the same: through a replay, and a visit to another view.
useRaceInput.subscribe((input, before) => {
  if (isSame({ ...input, seed: 0 }, { ...before, seed: 0 })) return;
  stopSeeds();
  useSeeds.setState(IDLE);
});
