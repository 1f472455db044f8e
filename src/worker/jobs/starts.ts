import { locateMinimum } from '../../core/optimize/endings/locate';
import { startOfCell, tasksFor, type Ending, type Task } from '../../core/optimize/many-starts';
import { METHODS } from '../../core/optimize/methods';
import { allEvaluations, minimize } from '../../core/optimize/minimize';
import type { MapWindow, Problem } from '../../core/optimize/problem';
import { createProblem } from '../../core/model/problems';
import { inSlices } from '../slices';
import type { OptimizeInput } from './optimize';

export interface StartsInput extends Omit<OptimizeInput, 'start' | 'stepSize'> {
  stepSize: number;
  window: MapWindow;
}

/** Reading the clock at every iteration would cost as much as the iteration. */
const ITERATIONS_A_PAUSE = 64;

export interface StartsBatch {
  /** By cell of the task. */
  endings: Ending[];
  /** The time spent on them, without pauses. */
  ms: number;
}

/** Each run is the very one that the view makes from that start. */
function* runCells(
  problem: Problem,
  input: StartsInput,
  { methodIndex, cells }: Task,
): Generator<null, StartsBatch, void> {
  const method = METHODS[input.methods[methodIndex]];
  const endings: Ending[] = [];
  let [iterations, ms, resumedAt] = [0, 0, performance.now()];
  for (const cell of cells) {
    const start = problem.plane.startAt(startOfCell(input.window, cell));
    const run = minimize(problem, method, start, input);
    let next = run.next();
    for (; !next.done; next = run.next()) {
      if (++iterations % ITERATIONS_A_PAUSE !== 0) continue;
      ms += performance.now() - resumedAt;
      yield null;
      resumedAt = performance.now();
    }
    const { reason, value, x } = next.value;
    endings.push({
      reason,
      value,
      evaluations: allEvaluations(next.value),
      point: problem.plane.project(x),
      minimum: reason === 'converged' ? locateMinimum(problem, x) : undefined,
    });
  }
  return { endings, ms: ms + performance.now() - resumedAt };
}

/** Asks for work with an empty batch, and is given one task at a time until it is given null. */
export async function* startsJob(
  input: StartsInput,
): AsyncGenerator<StartsBatch | null, void, number | null> {
  const problem = createProblem(input.problem);
  const tasks = tasksFor(input.methods.length);
  for (let task = yield { endings: [], ms: 0 }; task !== null;)
    task = yield yield* inSlices(runCells(problem, input, tasks[task]), () => null);
}
