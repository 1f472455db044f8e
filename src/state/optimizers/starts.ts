import { createStore, type StoreApi } from 'zustand';
import { extent, range, type Extent } from '../../core/arrays';
import {
  cellAt,
  coarseToFine,
  GRID,
  markRun,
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

/** One method's runs, by cell. A cell that is still to run shows the nearest that has. */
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

function surveyOf(cells: Ending[][], methods: MethodId[], window: MapWindow): Survey {
  const byMethod = methods.map((_, i) => cells.map((cell) => cell[i]));
  const { numbers, count } = numberMinima(byMethod);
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
    store.setState({ survey: undefined, progress: undefined, secondsLeft: undefined, failure });
  }

  function run(window: MapWindow): void {
    const input = runInput();
    if (!input) return;
    clear();
    store.setState({ progress: 0 });
    const tasks = coarseToFine();
    const cells: Ending[][] = Array(GRID * GRID);
    const nearest: number[] = [];
    let [finished, spentMs, drawnAt] = [0, 0, -Infinity];
    pool.start('starts', { ...input, window }, range(tasks.length), {
      onResult({ endings, ms }, task) {
        tasks[task].forEach((cell, i) => {
          cells[cell] = endings[i];
          markRun(nearest, cell);
        });
        finished += endings.length;
        spentMs += ms;
        const left = cells.length - finished;
        if (left === 0) pool.close();
        else if (performance.now() < drawnAt + REDRAW_MS) return;
        drawnAt = performance.now();
        store.setState({
          survey: surveyOf(
            nearest.map((cell) => cells[cell]),
            input.methods,
            window,
          ),
          progress: left === 0 ? undefined : finished / cells.length,
          // The very first runs are slow, as the engine has yet to compile them.
          secondsLeft:
            left > 0 && spentMs > ESTIMATE_AFTER_MS
              ? (left * spentMs) / finished / pool.size / 1000
              : undefined,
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
