import { delay } from 'es-toolkit';
import { createStore, type StoreApi } from 'zustand';
import type { ContourMap } from '../../core/optimize/contours';
import type { MapWindow } from '../../core/optimize/problem';
import type { InputOf } from '../../worker/jobs';
import type { Landscape, OptimizeInput, Track } from '../../worker/jobs/optimize';
import type { Failure } from '../../worker/protocol';
import type { Follower, Scope } from '../scope';
import type { SettingsStore } from '../settings/store';
import { problemOf, runInputOf, type Fits } from './run-input';

interface RunsState {
  landscape?: Landscape;
  tracks: Track[];
  /** The tracks on show belong to earlier settings. */
  isStale: boolean;
  contours?: ContourMap;
  /** The ground that an enlarged map's close-up asks for, and the latest that has been traced. */
  closeUpWindow?: MapWindow;
  closeUpContours?: ContourMap;
  failure?: Failure;
  /** Apart, as the map has its own worker, and a run that succeeds must not hide this. */
  mapFailure?: Failure;
}

export interface RunsStore extends StoreApi<RunsState> {
  retry(): void;
  lookAt(closeUpWindow: MapWindow): void;
}

/** During a drag a job restarts at most this often, which leaves the processor time to draw. */
const RESTART_MS = 120;

/** A drag changes the input faster than a job can answer, so each job may answer once before it is replaced. */
async function firstAnswer(start: (answered: () => void) => void): Promise<void> {
  await Promise.all([new Promise<void>(start), delay(RESTART_MS)]);
}

/** Each method's run from the start, and the map under them. */
export function createRuns(scope: Scope, settings: SettingsStore, fits: Fits): RunsStore {
  const store = createStore<RunsState>(() => ({ tracks: [], isStale: true }));
  const raceRunner = scope.runner();
  const sources = [settings, fits.table, fits.curve];

  const raceInput = (): OptimizeInput | undefined => runInputOf(settings.getState(), fits);
  scope.follow(sources, raceInput, () => store.setState({ isStale: true }));
  const race: Follower = scope.follow(sources, raceInput, (input) => {
    if (!input) return raceRunner.cancel();
    let tracks: Track[] = [];
    return firstAnswer((answered) =>
      raceRunner.start('optimize', input, {
        onBatch({ landscape, tracks: latest }) {
          tracks = latest.map((track, i) => ({
            ...track,
            frames: [...(tracks[i]?.frames ?? []), ...track.frames],
          }));
          answered();
          store.setState({ landscape, tracks, failure: undefined, isStale: race.isBehind() });
        },
        onFailure(failure) {
          answered();
          store.setState({ isStale: true, ...(!race.isBehind() && { failure }) });
        },
      }),
    );
  });

  /** A null window is the problem's own, and an undefined one asks for no ground. */
  function followGround(
    slot: 'contours' | 'closeUpContours',
    windowOf: () => MapWindow | null | undefined,
  ): Follower {
    const runner = scope.runner();
    function groundInput(): InputOf<'contours'> | undefined {
      const [problem, window] = [problemOf(settings.getState(), fits), windowOf()];
      return problem && window !== undefined ? { problem, window } : undefined;
    }
    const ground: Follower = scope.follow([...sources, store], groundInput, (input) => {
      if (!input) return runner.cancel();
      return firstAnswer((answered) =>
        runner.start('contours', input, {
          onBatch(contours) {
            if (!contours) return;
            answered();
            store.setState({ [slot]: contours, mapFailure: undefined });
          },
          onFailure(mapFailure) {
            answered();
            if (!ground.isBehind()) store.setState({ mapFailure });
          },
        }),
      );
    });
    return ground;
  }
  const map = followGround('contours', () => settings.getState().window);
  const closeUp = followGround('closeUpContours', () =>
    settings.getState().focus ? store.getState().closeUpWindow : undefined,
  );

  return {
    ...store,
    retry: () => [race, map, closeUp].forEach(({ rerun }) => rerun()),
    lookAt: (closeUpWindow) => store.setState({ closeUpWindow }),
  };
}
