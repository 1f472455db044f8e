import { contourMap, type ContourMap } from '../../core/optimize/contours';
import { toFrame, type Frame } from '../../core/optimize/frames';
import { METHODS, type MethodId } from '../../core/optimize/methods';
import { minimize, type Outcome, type RunSettings, type Step } from '../../core/optimize/minimize';
import type { MapPoint, MapWindow, Problem } from '../../core/optimize/problem';
import { createProblem, type ProblemChoice } from '../../core/optimize/problems';
import { cautiousStepSize } from '../../core/optimize/step-size';
import type { Vector } from '../../core/vectors';
import { inSlices, SLICE_MS } from '../slices';

export interface OptimizeInput extends Omit<RunSettings, 'stepSize'> {
  problem: ProblemChoice;
  methods: MethodId[];
  /** Null for the problem's own start, and for a step size that suits it. */
  start: MapPoint | null;
  stepSize: number | null;
}

export interface Landscape {
  axes: [string, string];
  window: MapWindow;
  start: MapPoint;
  minimum: { value: number; points: MapPoint[] } | null;
  variableNames: string[];
  stepSize: number;
}

export interface Track {
  method: MethodId;
  frames: Frame[];
  /** Comes last, as it is measured once the run has been shown. */
  ms?: number;
  outcome?: Outcome;
}

/** Each track holds only the frames that are new since the batch before. */
export interface OptimizeBatch {
  landscape: Landscape;
  tracks: Track[];
}

const TIMING = { rounds: 4, ms: 6, afterMs: 200 };

/** Returns a function that runs the method for a share of a slice. */
function stepper(
  problem: Problem,
  method: MethodId,
  start: Vector,
  settings: RunSettings,
): (ms: number) => Track {
  const run = minimize(problem, METHODS[method], start, settings);
  let outcome: Outcome | undefined;
  let [iteration, from] = [0, start];
  return (allowance) => {
    const started = performance.now();
    const steps: Step[] = [];
    while (!outcome && performance.now() < started + allowance) {
      const next = run.next();
      if (next.done) outcome = { ...next.value, x: problem.report(next.value.x) };
      else steps.push(next.value);
    }
    const frames = steps.map((step) => {
      const frame = toFrame(problem, step, iteration++, from);
      from = step.iterate.x;
      return frame;
    });
    return { method, frames, outcome };
  };
}

/** A first run mostly times the compiler, so quick methods are run again and again. */
function* timed(run: () => Generator<Step, Outcome, void>): Generator<null, number, void> {
  let best = Infinity;
  for (let round = 0; round < TIMING.rounds && (round === 0 || best < SLICE_MS); round++) {
    const started = performance.now();
    let runs = 0;
    for (; performance.now() - started < TIMING.ms; runs++) yield* inSlices(run(), () => null);
    best = Math.min(best, (performance.now() - started) / runs);
    yield null;
  }
  return best;
}

export async function* optimizeJob(
  input: OptimizeInput,
): AsyncGenerator<OptimizeBatch | null, void, void> {
  const problem = createProblem(input.problem);
  const { plane, minimum, variableNames } = problem;
  const start = input.start ? plane.startAt(input.start) : problem.start;
  const stepSize = input.stepSize ?? cautiousStepSize(problem, start);
  const landscape: Landscape = {
    axes: plane.axes,
    window: plane.window,
    start: plane.project(start),
    minimum: minimum && { value: minimum.value, points: minimum.points.map(plane.project) },
    variableNames,
    stepSize,
  };
  const settings = { ...input, stepSize };
  const steppers = input.methods.map((method) => stepper(problem, method, start, settings));
  for (let isRunning = true; isRunning;) {
    const tracks = steppers.map((step) => step(SLICE_MS / 2));
    isRunning = tracks.some(({ outcome }) => !outcome);
    yield { landscape, tracks };
  }
  // By then the page has drawn the run or, in a drag, replaced it.
  await new Promise((resolve) => setTimeout(resolve, TIMING.afterMs));
  const tracks = steppers.map((step) => step(0));
  for (const track of tracks) {
    track.ms = yield* timed(() => minimize(problem, METHODS[track.method], start, settings));
  }
  yield { landscape, tracks };
}

export async function* contoursJob(input: {
  problem: ProblemChoice;
  window: MapWindow | null;
}): AsyncGenerator<ContourMap | null, void, void> {
  const { plane } = createProblem(input.problem);
  yield yield* inSlices(contourMap(plane, input.window ?? plane.window), () => null);
}
