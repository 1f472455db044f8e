import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { ContourMap } from '../../core/optimize/contours';
import type { ProblemChoice } from '../../core/optimize/problems';
import { useSettings } from '../../state/settings';
import { useTable } from '../../state/table';
import { JobRunner } from '../../worker/job-runner';
import type { Landscape, OptimizeInput, Track } from '../../worker/jobs/optimize';
import type { Failure } from '../../worker/protocol';

interface OptimizersState {
  landscape: Landscape | undefined;
  tracks: Track[];
  /** The tracks on show belong to earlier settings. */
  isStale: boolean;
  contours: ContourMap | undefined;
  failure: Failure | undefined;
}

export const useOptimizers = create<OptimizersState>(() => ({
  landscape: undefined,
  tracks: [],
  isStale: true,
  contours: undefined,
  failure: undefined,
}));

/** Nothing, while the ridge problem waits for its fit. */
function chosenProblem(): ProblemChoice | undefined {
  const { problem: id, formula, lambda } = useSettings.getState();
  const { fit, isStale } = useTable.getState();
  if (id === 'ridge') return fit && !isStale ? { id, fit, lambda } : undefined;
  return id === 'formula' ? { id, formula } : { id };
}

const runner = new JobRunner();
const mapper = new JobRunner();

function runInput(): Omit<OptimizeInput, 'problem'> {
  const {
    methods,
    start,
    tolerance,
    iterations,
    momentum,
    'step-size': stepSize,
  } = useSettings.getState();
  return { methods, start, tolerance, stepSize, momentum, mostIterations: iterations };
}

/**
 * Keeps a job in step with its inputs. A drag changes them faster than a job can answer, so a
 * running job may give its first result, marked stale, before the latest inputs replace it.
 */
function keptCurrent(
  job: JobRunner,
  inputs: () => object,
  start: (problem: ProblemChoice, answered: () => boolean) => void,
): Job {
  let started: object | undefined;
  let isWaiting = false;
  const latest = (): object => ({ ...chosenProblem(), ...inputs() });
  function update(): void {
    if (isWaiting || shallow(started, latest())) return;
    const problem = chosenProblem();
    started = latest();
    isWaiting = problem !== undefined;
    if (!problem) return job.cancel();
    start(problem, () => {
      const isCurrent = shallow(started, latest());
      isWaiting = false;
      update();
      return isCurrent;
    });
  }
  return {
    update,
    isBehind: () => !shallow(started, latest()),
    reset(): void {
      [started, isWaiting] = [undefined, false];
      job.cancel();
    },
  };
}

interface Job {
  update(): void;
  isBehind(): boolean;
  reset(): void;
}

const race = keptCurrent(runner, runInput, (problem, answered) => {
  let earlier: Track[] = [];
  runner.start(
    'optimize',
    { problem, ...runInput() },
    {
      onBatch(batch) {
        if (!batch) return;
        const { landscape, tracks } = batch;
        earlier = tracks.map((track, i) => ({
          ...track,
          frames: [...(earlier[i]?.frames ?? []), ...track.frames],
        }));
        useOptimizers.setState({
          landscape,
          tracks: earlier,
          failure: undefined,
          isStale: !answered(),
        });
      },
      onFailure: (failure) => answered() && useOptimizers.setState({ failure, isStale: true }),
    },
  );
});

const map = keptCurrent(
  mapper,
  () => ({ window: useSettings.getState().window }),
  (problem, answered) =>
    mapper.start(
      'contours',
      { problem, window: useSettings.getState().window },
      {
        onBatch(contours) {
          if (!contours) return;
          useOptimizers.setState({ contours });
          answered();
        },
        onFailure: (failure) => answered() && useOptimizers.setState({ failure }),
      },
    ),
);

function update(): void {
  if (race.isBehind()) useOptimizers.setState({ isStale: true });
  race.update();
  map.update();
}

function reset(): void {
  race.reset();
  map.reset();
}

export function restart(): void {
  reset();
  update();
}

export function followOptimizers(): () => void {
  const stops = [useSettings.subscribe(update), useTable.subscribe(update), reset];
  update();
  return () => stops.forEach((stop) => stop());
}
