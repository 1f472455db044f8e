import { delay } from 'es-toolkit';
import { createStore, type StoreApi } from 'zustand';
import type { Frame } from '../../core/optimize/frames';
import type { Track } from '../../worker/jobs/optimize';
import { prefersReducedMotion, TICK_MS } from '../motion';
import type { Scope } from '../scope';
import type { SettingsStore } from '../settings/store';
import { until } from '../until';
import type { RunsStore } from './runs';

interface TimelineState {
  /** Null stands at the end, however long the runs are, so that whole paths follow a drag. */
  iteration: number | null;
  isPlaying: boolean;
}

export interface TimelineStore extends StoreApi<TimelineState> {
  seek(iteration: number | null): void;
  play(): void;
  playFromStart(): void;
}

/** The first iterations are the ones worth watching, so playing starts slowly and speeds up. */
const SPEED = { perSecond: 2.5, growth: 0.45 };
/** An enlarged map acts out each move, which takes most of a second. */
const ENLARGED_SPEED = { perSecond: 1, growth: 0.04 };

export const lastIteration = (tracks: Track[]): number =>
  Math.max(0, ...tracks.map(({ frames }) => frames.length - 1));

export const frameAt = ({ frames }: Track, iteration: number | null): Frame | undefined =>
  frames[Math.min(frames.length - 1, iteration ?? Infinity)];

export function createTimeline(
  scope: Scope,
  settings: SettingsStore,
  runs: RunsStore,
): TimelineStore {
  const store = createStore<TimelineState>(() => ({ iteration: null, isPlaying: false }));
  let playing: AbortController | undefined;

  function pauseAt(iteration: number | null): void {
    playing?.abort();
    store.setState({ iteration, isPlaying: false });
  }

  function seek(iteration: number | null): void {
    if (iteration !== settings.getState().iteration) settings.change({ iteration });
    pauseAt(iteration);
  }

  async function advance(position: number, signal: AbortSignal): Promise<void> {
    for (;;) {
      await delay(TICK_MS);
      await scope.whenActive();
      await until(runs, ({ isStale }) => !isStale, signal);
      if (signal.aborted) return;
      const { tracks } = runs.getState();
      const enlarged = tracks.find(({ method }) => method === settings.getState().focus);
      const { perSecond, growth } = enlarged ? ENLARGED_SPEED : SPEED;
      position += ((perSecond + growth * position) * TICK_MS) / 1000;
      if (position >= lastIteration(enlarged ? [enlarged] : tracks)) return seek(null);
      if (Math.floor(position) !== store.getState().iteration)
        store.setState({ iteration: Math.floor(position) });
    }
  }

  function play(): void {
    const iteration = store.getState().iteration ?? 0;
    seek(null);
    playing = new AbortController();
    store.setState({ iteration, isPlaying: true });
    void advance(iteration, playing.signal);
  }

  function playFromStart(): void {
    seek(null);
    if (!prefersReducedMotion()) play();
  }

  const followSetting = (): void => pauseAt(settings.getState().iteration);
  scope.follow(
    [settings],
    () => {
      const { start, lambda, iteration } = settings.getState();
      return [start, lambda, iteration];
    },
    followSetting,
  );
  // A new problem opens already playing, unless its link names an iteration.
  scope.follow(
    [settings],
    () => {
      const { problem, model, data } = settings.getState();
      return problem === 'fit' ? [model, data] : problem;
    },
    () => (settings.getState().iteration === null ? playFromStart() : followSetting()),
  );
  settings.onChange(({ before, after }) => {
    // A map that is enlarged after the end would show only its last, least telling move.
    const isEnlarged =
      after.focus !== before.focus && after.focus !== null && after.focus !== 'all';
    if (isEnlarged && store.getState().iteration === null)
      return prefersReducedMotion() ? seek(0) : play();
    // The iteration at which the user paused means nothing in the next run that they ask for.
    if (after.iteration === null || after.iteration !== before.iteration) return;
    if (after.problem !== before.problem) playFromStart();
    else if (after.start !== before.start || after.lambda !== before.lambda) seek(null);
  });
  return { ...store, seek, play, playFromStart };
}
