import { create } from 'zustand';
import { change, useSettings, type Inputs } from '../../../state/settings';
import { FRAME_MS, prefersReducedMotion } from '../../../ui/motion';
import { JobRunner } from '../../../worker/job-runner';
import type { RaceBatch, RaceDemand } from '../../../worker/jobs/race';
import type { Failure } from '../../../worker/protocol';
import { PACING } from './pace';
import { useRaceInput } from './race-input';
import { raceAfter, type RaceSoFar } from './race-so-far';

interface RaceState {
  race: RaceSoFar | undefined;
  /** The race on show is an earlier one. */
  isStale: boolean;
  mode: 'playing' | 'paused' | 'finished';
  stepsWanted: number;
  failure: Failure | undefined;
}

export const useRace = create<RaceState>(() => ({
  race: undefined,
  isStale: true,
  mode: 'playing',
  stepsWanted: 0,
  failure: undefined,
}));

/** A tab that was hidden carries on from where it was, without a leap. */
const LONGEST_TICK_MS = 250;
const runner = new JobRunner();

function currentPace(): Inputs['pace'] {
  const { pace } = useSettings.getState();
  return pace === 'watch' && prefersReducedMotion() ? 'flat-out' : pace;
}

/** Decides how far the chains go next. The pace decides when a step is seen, never what it is. */
function pacer(): (race: RaceBatch, signal: AbortSignal) => Promise<RaceDemand> {
  let position = 0;
  let lastTick = performance.now();
  return async (race, signal) => {
    const { step } = race;
    position = Math.min(Math.max(position, step), step + 0.999);
    while (!signal.aborted) {
      const { mode, stepsWanted } = useRace.getState();
      if (stepsWanted > 0) {
        useRace.setState({ stepsWanted: stepsWanted - 1 });
        return 'explain';
      }
      if (mode === 'playing' && currentPace() === 'flat-out') return Infinity;
      await new Promise((resolve) => setTimeout(resolve, lastTick + FRAME_MS - performance.now()));
      const seconds = Math.min(LONGEST_TICK_MS, performance.now() - lastTick) / 1000;
      lastTick = performance.now();
      if (useRace.getState().mode === 'playing')
        position += seconds * PACING[currentPace()].rate(position, race);
      if (position >= step + 1) break;
    }
    return Math.floor(position);
  };
}

export function startRace(mode: 'playing' | 'paused'): void {
  const input = useRaceInput.getState();
  const nextDemand = pacer();
  let race: RaceSoFar | undefined;
  useRace.setState({ mode, isStale: true, stepsWanted: 0, failure: undefined });
  if (!input) return runner.cancel();
  runner.start('race', input, {
    onBatch(batch, signal) {
      if (!batch) return 0;
      const isOver = batch.step === input.steps;
      race = raceAfter(race, batch, isOver);
      useRace.setState({ race, isStale: false, ...(isOver && { mode: 'finished' }) });
      return isOver ? 0 : nextDemand(batch, signal);
    },
    onFailure: (failure) => useRace.setState({ failure, race: undefined, mode: 'finished' }),
  });
}

export function followRace(): () => void {
  startRace('playing');
  const stop = useRaceInput.subscribe(() => startRace('playing'));
  return () => {
    stop();
    runner.cancel();
  };
}

export function playOrPause(): void {
  const { mode } = useRace.getState();
  if (mode === 'finished') startRace('playing');
  else useRace.setState({ mode: mode === 'playing' ? 'paused' : 'playing' });
}

export const stepOnce = (): void =>
  useRace.setState(({ stepsWanted }) => ({ mode: 'paused', stepsWanted: stepsWanted + 1 }));

export function replaySeed(seed: number): void {
  if (seed === useSettings.getState().seed) startRace('playing');
  change({ seed });
  document
    .getElementById('race')
    ?.scrollIntoView({ behavior: prefersReducedMotion() ? 'auto' : 'smooth' });
}
