import { delay, isEqual } from 'es-toolkit';
import { createStore, type StoreApi } from 'zustand';
import type { RaceDemand } from '../../../worker/jobs/race';
import type { Failure } from '../../../worker/protocol';
import { prefersReducedMotion, TICK_MS } from '../../motion';
import type { Scope } from '../../scope';
import type { SettingsStore } from '../../settings/store';
import type { Inputs } from '../../settings/inputs';
import { until } from '../../until';
import { PACING } from './pace';
import type { RaceInputStore } from './race-input';
import { raceAfter, type RaceSoFar } from './race-so-far';

export interface RaceState {
  race?: RaceSoFar;
  /** The race on show is an earlier one. */
  isStale: boolean;
  mode: 'playing' | 'paused' | 'finished';
  stepsWanted: number;
  failure?: Failure;
}

export interface RaceStore extends StoreApi<RaceState> {
  start(mode: 'playing' | 'paused'): void;
  playOrPause(): void;
  step(): void;
  replay(seed: number): void;
}

/** A race that was out of sight carries on from where it was, without a leap. */
const LONGEST_TICK_MS = 250;
/** An earlier race stays through a short search, so that the page does not flicker as the user types. */
const LONGEST_STALE_MS = 1000;

/** Decides how far the chains go next. The pace decides when a step is seen, never what it is. */
function pacer(
  store: StoreApi<RaceState>,
  settings: SettingsStore,
): (race: RaceSoFar, signal: AbortSignal) => Promise<RaceDemand> {
  let position = 0;
  let lastTick = performance.now();
  function pace(): Inputs['pace'] {
    const chosen = settings.getState().pace;
    return chosen === 'watch' && prefersReducedMotion() ? 'flat-out' : chosen;
  }
  return async (race, signal) => {
    const { step } = race;
    position = Math.min(Math.max(position, step), step + 0.999);
    while (!signal.aborted && position < step + 1) {
      const { mode, stepsWanted } = store.getState();
      if (stepsWanted > 0) {
        store.setState({ stepsWanted: stepsWanted - 1 });
        return 'explain';
      }
      if (mode === 'paused') {
        await until(store, (state) => state.mode !== 'paused' || state.stepsWanted > 0, signal);
        lastTick = performance.now();
        continue;
      }
      if (pace() === 'flat-out') return Infinity;
      await delay(Math.max(0, lastTick + TICK_MS - performance.now()));
      const seconds = Math.min(LONGEST_TICK_MS, performance.now() - lastTick) / 1000;
      lastTick = performance.now();
      if (store.getState().mode === 'playing')
        position += seconds * PACING[pace()].rate(position, race);
    }
    return Math.floor(position);
  };
}

export function createRace(
  scope: Scope,
  settings: SettingsStore,
  raceInput: RaceInputStore,
): RaceStore {
  const store = createStore<RaceState>(() => ({ isStale: true, mode: 'playing', stepsWanted: 0 }));
  const runner = scope.runner();
  let removal: ReturnType<typeof setTimeout> | undefined;

  function start(mode: 'playing' | 'paused'): void {
    const input = raceInput.getState();
    const nextDemand = pacer(store, settings);
    let race: RaceSoFar | undefined;
    store.setState({ mode, isStale: true, stepsWanted: 0, failure: undefined });
    clearTimeout(removal);
    if (!input) {
      removal = setTimeout(() => store.setState({ race: undefined }), LONGEST_STALE_MS);
      return runner.cancel();
    }
    runner.start('race', input, {
      onBatch(batch, signal) {
        if (!batch) return 0;
        const isOver = batch.step === input.steps;
        race = raceAfter(race, batch, isOver);
        store.setState({ race, isStale: false, ...(isOver && { mode: 'finished' }) });
        return isOver ? 0 : nextDemand(race, signal);
      },
      onFailure: (failure) => store.setState({ failure, race: undefined, mode: 'finished' }),
    });
  }

  let earlier = raceInput.getState();
  scope.follow([raceInput], raceInput.getState, (input) => {
    // Someone who steps through a race wants to step through the next seed too.
    const isSameRace = input && isEqual({ ...earlier, seed: input.seed }, input);
    earlier = input;
    start(isSameRace && store.getState().mode === 'paused' ? 'paused' : 'playing');
  });

  return {
    ...store,
    start,
    playOrPause(): void {
      const { mode } = store.getState();
      if (mode === 'finished') start('playing');
      else store.setState({ mode: mode === 'playing' ? 'paused' : 'playing' });
    },
    step: () =>
      store.setState(({ stepsWanted }) => ({ mode: 'paused', stepsWanted: stepsWanted + 1 })),
    replay(seed): void {
      if (seed === settings.getState().seed) start('playing');
      else store.setState({ mode: 'playing' });
      settings.change({ seed });
    },
  };
}
