import { contourMap, type ContourMap } from '../../core/optimize/contours';
import { toFrame, type Frame } from '../../core/optimize/frames';
import { methodName, METHODS, type MethodId } from '../../core/optimize/methods';
import { minimize, type Outcome, type RunSettings, type Step } from '../../core/optimize/minimize';
import type { MapPoint, MapWindow, Problem } from '../../core/optimize/problem';
import { createProblem, type ProblemChoice } from '../../core/model/problems';
import { isBadlyScaled } from '../../core/optimize/scaling';
import { startOf } from '../../core/optimize/start';
import { cautiousStepSize } from '../../core/optimize/step-size';
import type { Vector } from '../../core/vectors';
import { inSlices, SLICE_MS } from '../slices';

export interface OptimizeInput extends Omit<RunSettings, 'stepSize'> {
  problem: ProblemChoice;
  methods: MethodId[];
  /** Null for the problem's own start, and for a step size that suits it. */
  start: Vector | null;
  stepSize: number | null;
}

export interface Landscape {
  axes: [string, string];
  window: MapWindow;
  start: MapPoint;
  /** The start as it would be typed: every variable, where there are more than the map's two. */
  typedStart: Vector;
  /** The problem's own start, in the user's units. */
  usualStart: Vector;
  minimum: { value: number; points: MapPoint[] } | null;
  variableNames: string[];
  /** The one that suits the problem, whether or not another has been chosen. */
  stepSize: number;
  formula?: string;
  isBadlyScaled: boolean;
}

export interface Track {
  method: MethodId;
  name: string;
  frames: Frame[];
  outcome?: Outcome;
}

/** Each track holds only the frames that are new since the batch before. */
export interface OptimizeBatch {
  landscape: Landscape;
  tracks: Track[];
}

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
      if (next.done)
        outcome = {
          ...next.value,
          x: problem.report(next.value.x),
          value: next.value.value * (problem.valueUnit ?? 1),
        };
      else steps.push(next.value);
    }
    const frames = steps.map((step) => {
      const frame = toFrame(problem, step, iteration++, from);
      from = step.iterate.x;
      return frame;
    });
    return { method, name: methodName(method, settings.momentum), frames, outcome };
  };
}

export async function* optimizeJob(
  input: OptimizeInput,
): AsyncGenerator<OptimizeBatch, void, void> {
  const problem = createProblem(input.problem);
  const { plane, minimum, variableNames } = problem;
  const start = startOf(problem, input.start);
  const stepSize = cautiousStepSize(problem, start);
  const landscape: Landscape = {
    axes: plane.axes,
    window: plane.window,
    start: plane.project(start),
    typedStart: start.length !== 2 ? problem.report(start) : plane.project(start),
    usualStart: problem.report(problem.start),
    minimum: minimum && {
      value: minimum.value * (problem.valueUnit ?? 1),
      points: minimum.points.map(plane.project),
    },
    variableNames,
    stepSize,
    formula: problem.formula,
    isBadlyScaled: isBadlyScaled(problem, start),
  };
  const settings = { ...input, stepSize: input.stepSize ?? stepSize };
  const steppers = input.methods.map((method) => stepper(problem, method, start, settings));
  for (let isRunning = true; isRunning;) {
    const tracks = steppers.map((step) => step(SLICE_MS / 4));
    isRunning = tracks.some(({ outcome }) => !outcome);
    yield { landscape, tracks };
  }
}

export async function* contoursJob(input: {
  problem: ProblemChoice;
  window: MapWindow | null;
}): AsyncGenerator<ContourMap | null, void, void> {
  const { plane } = createProblem(input.problem);
  yield yield* inSlices(contourMap(plane, input.window ?? plane.window), () => null);
}
