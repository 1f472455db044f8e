import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { extent, range, type Extent } from '../../../core/arrays';
import { GRID, numberMinima, tally, type Ending } from '../../../core/optimize/many-starts';
import type { MethodId } from '../../../core/optimize/methods';
import type { MapWindow } from '../../../core/optimize/problem';
import { useSettings } from '../../../state/settings';
import { useTable } from '../../../state/table';
import { startPool } from '../../../worker/job-pool';
import type { Failure } from '../../../worker/protocol';
import { raceInput } from '../store';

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
  survey: Survey | undefined;
  /** The share that is done, while it runs. */
  progress: number | undefined;
  colouring: 'minimum' | 'cost';
  failure: Failure | undefined;
}

const REDRAW_MS = 300;

export const useStarts = create<StartsState>(() => ({
  survey: undefined,
  progress: undefined,
  colouring: 'minimum',
  failure: undefined,
}));

let stops: (() => void)[] = [];

export function clearStarts(failure?: Failure): void {
  stops.forEach((stop) => stop());
  stops = [];
  useStarts.setState({ survey: undefined, progress: undefined, failure });
}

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

/** All that settles the survey. It outlasts a change of start, which only replays one of its runs. */
const terms = (): object => ({
  ...raceInput(),
  start: null,
  window: useSettings.getState().window,
});

export function runStarts(window: MapWindow): void {
  const input = raceInput();
  if (!input) return;
  clearStarts();
  useStarts.setState({ progress: 0 });
  const rows: Ending[][][] = [];
  let [finished, drawnAt] = [0, performance.now()];
  const stopPool = startPool('starts', { ...input, window }, range(GRID), {
    onResult(endings, row) {
      rows[row] = endings;
      const isDone = ++finished === GRID;
      if (isDone) stopPool();
      else if (performance.now() < drawnAt + REDRAW_MS) return;
      drawnAt = performance.now();
      const unbroken = range(GRID + 1).findIndex((i) => !rows[i]);
      useStarts.setState({
        survey: surveyOf(rows.slice(0, unbroken), input.methods, window),
        progress: isDone ? undefined : finished / GRID,
      });
    },
    onFailure: clearStarts,
  });
  const begun = terms();
  const check = (): void => void (shallow(begun, terms()) || clearStarts());
  stops = [stopPool, useSettings.subscribe(check), useTable.subscribe(check)];
}
