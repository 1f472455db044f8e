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

  function seek(iteration: number | null): void {
    playing?.abort();
    store.setState({ iteration, isPlaying: false });
  }

  async function advance(position: number, signal: AbortSignal): Promise<void> {
    for (;;) {
      await delay(TICK_MS);
      await scope.whenActive();
      await until(runs, ({ isStale }) => !isStale, signal);
      if (signal.aborted) return;
      position += ((SPEED.perSecond + SPEED.growth * position) * TICK_MS) / 1000;
      if (position >= lastIteration(runs.getState().tracks)) return seek(null);
      if (Math.floor(position) !== store.getState().iteration)
        store.setState({ iteration: Math.floor(position) });
    }
  }

  function play(): void {
    const iteration = store.getState().iteration ?? 0;
    playing?.abort();
    playing = new AbortController();
    store.setState({ iteration, isPlaying: true });
    void advance(iteration, playing.signal);
  }

  function playFromStart(): void {
    seek(null);
    if (!prefersReducedMotion()) play();
  }

  scope.follow(
    [settings],
    () => [settings.getState().start, settings.getState().lambda],
    () => seek(null),
  );
  // A new problem opens already playing.
  scope.follow([settings], () => settings.getState().problem, playFromStart);
  return { ...store, seek, play, playFromStart };
}
