import { createStore, type StoreApi } from 'zustand';
import { range } from '../../../core/arrays';
import { SEED_COUNT, type SeedRun } from '../../../core/decode/sampler/seeds/seed-run';
import { summarizeSeeds, type SeedSummary } from '../../../core/decode/sampler/seeds/seed-summary';
import type { Failure } from '../../../worker/protocol';
import type { Scope } from '../../scope';
import type { RaceInputStore } from './race-input';

interface SeedsState {
  summary?: SeedSummary;
  finished: number;
  isRunning: boolean;
  failure?: Failure;
}

export interface SeedsStore extends StoreApi<SeedsState> {
  /** Runs seeds 1 to 200. A run depends on its seed alone. */
  start(): void;
  stop(): void;
}

/** Figures that change faster than this cannot be read. */
const SUMMARY_MS = 1_000;
const SEEDS_PER_COUNT = 5;
const IDLE: SeedsState = { finished: 0, isRunning: false };

export function createSeeds(scope: Scope, raceInput: RaceInputStore): SeedsStore {
  const store = createStore<SeedsState>(() => IDLE);
  const pool = scope.pool();

  function stop(): void {
    pool.close();
    store.setState({ isRunning: false });
  }

  function start(): void {
    const input = raceInput.getState();
    if (!input) return;
    store.setState({ ...IDLE, isRunning: true }, true);
    const results: SeedRun[][] = [];
    let summedAt = performance.now();
    const seeds = range(SEED_COUNT).map((i) => i + 1);
    pool.start('seeds', input, seeds, {
      onResult(runs) {
        const finished = results.push(runs);
        if (finished % SEEDS_PER_COUNT === 0) store.setState({ finished });
        if (finished < SEED_COUNT && performance.now() < summedAt + SUMMARY_MS) return;
        summedAt = performance.now();
        store.setState({ summary: summarizeSeeds(results), finished });
        if (finished === SEED_COUNT) stop();
      },
      onFailure(failure) {
        stop();
        store.setState({ failure });
      },
    });
  }

  // The results outlast a change of seed, which only replays one of their runs.
  scope.follow(
    [raceInput],
    () => ({ ...raceInput.getState(), seed: 0 }),
    () => {
      pool.close();
      store.setState(IDLE, true);
    },
  );
  return { ...store, start, stop };
}
