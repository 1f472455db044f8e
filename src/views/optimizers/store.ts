import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { ContourMap } from '../../core/optimize/contours';
import type { ProblemChoice } from '../../core/optimize/problems';
import { useSettings } from '../../state/settings';
import { useTable } from '../../state/table';
import type { InputOf } from '../../worker/jobs';
import type { Landscape, OptimizeInput, Track } from '../../worker/jobs/optimize';
import type { Failure } from '../../worker/protocol';
import { KeptCurrent } from './kept-current';

interface OptimizersState {
  landscape: Landscape | undefined;
  tracks: Track[];
  /** The tracks on show belong to earlier settings. */
  isStale: boolean;
  contours: ContourMap | undefined;
  failure: Failure | undefined;
  /** Apart, as the map has its own worker, and a run that succeeds must not hide this. */
  mapFailure: Failure | undefined;
}

export const useOptimizers = create<OptimizersState>(() => ({
  landscape: undefined,
  tracks: [],
  isStale: true,
  contours: undefined,
  failure: undefined,
  mapFailure: undefined,
}));

let lastProblem: ProblemChoice | undefined;

/** The same object for as long as it says the same. Nothing, while ridge waits for its fit. */
function chosenProblem(): ProblemChoice | undefined {
  const { problem: id, formula, lambda } = useSettings.getState();
  const { fit, isStale } = useTable.getState();
  let problem: ProblemChoice | undefined;
  if (id === 'ridge') problem = fit && !isStale ? { id, fit, lambda } : undefined;
  else problem = id === 'formula' ? { id, formula } : { id };
  if (!shallow(problem, lastProblem)) lastProblem = problem;
  return lastProblem;
}

export function raceInput(): OptimizeInput | undefined {
  const problem = chosenProblem();
  const settings = useSettings.getState();
  const { methods, start, tolerance, momentum } = settings;
  const [stepSize, mostIterations] = [settings['step-size'], settings.iterations];
  const learningRate = settings['learning-rate'];
  return (
    problem && {
      problem,
      methods,
      start,
      tolerance,
      stepSize,
      momentum,
      learningRate,
      mostIterations,
    }
  );
}

function mapInput(): InputOf<'contours'> | undefined {
  const problem = chosenProblem();
  return problem && { problem, window: useSettings.getState().window };
}

function fail<Input>(job: KeptCurrent<Input>, state: Partial<OptimizersState>): void {
  job.answered();
  if (!job.isBehind()) useOptimizers.setState(state);
}

const race: KeptCurrent<OptimizeInput> = new KeptCurrent(raceInput, (runner, input) => {
  let tracks: Track[] = [];
  runner.start('optimize', input, {
    onBatch(batch) {
      tracks = batch.tracks.map((track, i) => ({
        ...track,
        frames: [...(tracks[i]?.frames ?? []), ...track.frames],
      }));
      race.answered();
      const { landscape } = batch;
      useOptimizers.setState({ landscape, tracks, failure: undefined, isStale: race.isBehind() });
    },
    onFailure(failure) {
      useOptimizers.setState({ isStale: true });
      fail(race, { failure });
    },
  });
});

const map: KeptCurrent<InputOf<'contours'>> = new KeptCurrent(mapInput, (runner, input) =>
  runner.start('contours', input, {
    onBatch(contours) {
      if (!contours) return;
      map.answered();
      useOptimizers.setState({ contours, mapFailure: undefined });
    },
    onFailure: (failure) => fail(map, { mapFailure: failure }),
  }),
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
