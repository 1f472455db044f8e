import { createStore, type StoreApi } from 'zustand';
import { extent, range, type Extent } from '../../core/arrays';
import {
  cellAt,
  GRID,
  numberMinima,
  startOfCell,
  tally,
  type Ending,
} from '../../core/optimize/many-starts';
import type { MethodId } from '../../core/optimize/methods';
import type { MapPoint, MapWindow } from '../../core/optimize/problem';
import type { OptimizeInput } from '../../worker/jobs/optimize';
import type { Failure } from '../../worker/protocol';
import type { TableStore } from '../ridge/table';
import type { Scope } from '../scope';
import type { SettingsStore } from '../settings/store';
import { runInputOf } from './run-input';

/** One method's runs, from the first cell on. */
export interface Basins extends ReturnType<typeof tally> {
  method: MethodId;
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

function surveyOf(rows: Ending[][][], methods: MethodId[], window: MapWindow): Survey {
  const byMethod = methods.map((_, i) => rows.flatMap((row) => row[i]));
  const { numbers, count } = numberMinima(byMethod, window);
  return {
    window,
    methods: byMethod.map((endings, i) => ({
      method: methods[i],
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
  table: TableStore,
): StartsStore {
  const store = createStore<StartsState>(() => ({ colouring: 'minimum' }));
  const pool = scope.pool();
  const runInput = (): OptimizeInput | undefined =>
    runInputOf(settings.getState(), table.getState());

  function clear(failure?: Failure): void {
    pool.close();
    store.setState({ survey: undefined, progress: undefined, failure });
  }

  function run(window: MapWindow): void {
    const input = runInput();
    if (!input) return;
    clear();
    store.setState({ progress: 0 });
    const rows: Ending[][][] = [];
    let [finished, drawnAt] = [0, performance.now()];
    pool.start('starts', { ...input, window }, range(GRID), {
      onResult(endings, row) {
        rows[row] = endings;
        const isDone = ++finished === GRID;
        if (isDone) pool.close();
        else if (performance.now() < drawnAt + REDRAW_MS) return;
        drawnAt = performance.now();
        const unbroken = range(GRID + 1).findIndex((i) => !rows[i]);
        store.setState({
          survey: surveyOf(rows.slice(0, unbroken), input.methods, window),
          progress: isDone ? undefined : finished / GRID,
        });
      },
      onFailure: clear,
    });
  }

  // A survey has a window of its own, so it outlasts a pan or a zoom. A new start only replays one of its runs.
  scope.follow(
    [settings, table],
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
