import type { RunsStore } from './runs';
import { createStore, type StoreApi } from 'zustand';
import { extent, range, sum, type Extent } from '../../core/arrays';
import {
  cellAt,
  GRID,
  markRun,
  numberMinima,
  startOfCell,
  tally,
  tasksFor,
  type Ending,
} from '../../core/optimize/many-starts';
import { methodName, type MethodId } from '../../core/optimize/methods';
import type { MapPoint, MapWindow } from '../../core/optimize/problem';
import type { OptimizeInput } from '../../worker/jobs/optimize';
import type { Failure } from '../../worker/protocol';
import type { Scope } from '../scope';
import type { SettingsStore } from '../settings/store';
import { runInputOf, type Fits } from './run-input';

/** One method's runs, by cell. A cell that is still to run shows the nearest that has. */
export interface Basins extends ReturnType<typeof tally> {
  method: MethodId;
  name: string;
  endings: Ending[];
  minima: number[];
}

export interface Survey {
  window: MapWindow;
  methods: Basins[];
  minimumCount: number;
  costs: Extent;
}

interface StartsState {
  survey?: Survey;
  /** The share that is done, while it runs. */
  progress?: number;
  secondsLeft?: number;
  colouring: 'minimum' | 'cost';
  failure?: Failure;
}

export interface StartsStore extends StoreApi<StartsState> {
  /** Runs each method from every cell of a grid over the window. */
  run(window: MapWindow): void;
  clear(): void;
  colourBy(colouring: StartsState['colouring']): void;
}

const REDRAW_MS = 300;
const ESTIMATE_AFTER_MS = 500;

/** One method's grid, as it fills. */
interface Filling {
  endings: Ending[];
  nearest: number[];
  finished: number;
  ms: number;
}

/** Of one worker's time. Unknown at first, as runs are slow until the engine has compiled them. */
function msLeft(grids: Filling[]): number | undefined {
  if (
    grids.some(({ finished }) => finished === 0) ||
    sum(grids.map(({ ms }) => ms)) < ESTIMATE_AFTER_MS
  )
    return undefined;
  return sum(grids.map(({ finished, ms }) => ((GRID * GRID - finished) * ms) / finished));
}

function surveyOf(
  grids: Filling[],
  { methods, momentum }: OptimizeInput,
  window: MapWindow,
): Survey {
  const byMethod = grids.map(({ endings, nearest }) => nearest.map((cell) => endings[cell]));
  const { numbers, count } = numberMinima(byMethod);
  return {
    window,
    methods: byMethod.map((endings, i) => ({
      method: methods[i],
      name: methodName(methods[i], momentum),
      endings,
      minima: numbers[i],
      ...tally(endings),
    })),
    minimumCount: count,
    costs: extent(
      byMethod
        .flat()
        .map(({ reason, evaluations }) => (reason === 'converged' ? evaluations : NaN)),
    ),
  };
}

/** The start of the cell that holds a point. Nothing outside the survey's window. */
export const surveyedStartAt = ({ window }: Survey, point: MapPoint): MapPoint | undefined =>
  window.every(([low, high], axis) => low <= point[axis] && point[axis] <= high)
    ? startOfCell(window, cellAt(window, point))
    : undefined;

export function createStarts(
  scope: Scope,
  settings: SettingsStore,
  fits: Fits,
  runs: RunsStore,
): StartsStore {
  const store = createStore<StartsState>(() => ({ colouring: 'minimum' }));
  const pool = scope.pool();
  const runInput = (): OptimizeInput | undefined => runInputOf(settings.getState(), fits);

  function clear(failure?: Failure): void {
    pool.close();
    store.setState({ survey: undefined, progress: undefined, secondsLeft: undefined, failure });
  }

  function run(window: MapWindow): void {
    const stepSize = settings.getState()['step-size'] ?? runs.getState().landscape?.stepSize;
    if (stepSize === undefined) return;
    // The default step size depends on the start. Fixing it makes the grid, its sliders and each replay agree.
    settings.change({ 'step-size': stepSize });
    const input = runInput();
    if (!input) return;
    clear();
    store.setState({ progress: 0 });
    const tasks = tasksFor(input.methods.length);
    const grids = input.methods.map((): Filling => ({
      endings: Array(GRID * GRID),
      nearest: [],
      finished: 0,
      ms: 0,
    }));
    let drawnAt = 0;
    pool.start('starts', { ...input, stepSize, window }, range(tasks.length), {
      onResult({ endings, ms }, task) {
        const { methodIndex, cells } = tasks[task];
        const grid = grids[methodIndex];
        const isFirst = grid.finished === 0;
        cells.forEach((cell, i) => {
          grid.endings[cell] = endings[i];
          markRun(grid.nearest, cell);
        });
        grid.finished += cells.length;
        grid.ms += ms;
        const share = sum(grids.map(({ finished }) => finished)) / (grids.length * GRID * GRID);
        if (share === 1) pool.close();
        else if (!isFirst && performance.now() < drawnAt + REDRAW_MS) return;
        drawnAt = performance.now();
        const left = msLeft(grids);
        store.setState({
          survey: surveyOf(grids, input, window),
          progress: share === 1 ? undefined : share,
          secondsLeft: left && left / pool.size / 1000,
        });
      },
      onFailure: clear,
    });
  }

  // A survey has a window of its own, so it outlasts a pan or a zoom. A new start only replays one of its runs.
  scope.follow(
    [settings, fits.table, fits.curve],
    () => ({ ...runInput(), start: null }),
    () => clear(),
  );
  return {
    ...store,
    run,
    clear: () => clear(),
    colourBy: (colouring) => store.setState({ colouring }),
  };
}
