import { GRID, startOfCell, type Ending } from '../../core/optimize/many-starts';
import { METHODS } from '../../core/optimize/methods';
import { allEvaluations, minimize } from '../../core/optimize/minimize';
import type { MapWindow, Problem } from '../../core/optimize/problem';
import { createProblem } from '../../core/optimize/problems';
import { cautiousStepSize } from '../../core/optimize/step-size';
import { inSlices } from '../slices';
import type { OptimizeInput } from './optimize';

export interface StartsInput extends Omit<OptimizeInput, 'start'> {
  window: MapWindow;
}

/** Reading the clock at every iteration would cost as much as the iteration. */
const ITERATIONS_A_PAUSE = 64;

/** By method, then by cell. Each run is the very one that the view makes from that start. */
function* runRow(
  problem: Problem,
  input: StartsInput,
  row: number,
): Generator<null, Ending[][], void> {
  const endings = input.methods.map((): Ending[] => []);
  let iterations = 0;
  for (let column = 0; column < GRID; column++) {
    const start = problem.plane.startAt(startOfCell(input.window, GRID * row + column));
    const settings = { ...input, stepSize: input.stepSize ?? cautiousStepSize(problem, start) };
    for (const [i, method] of input.methods.entries()) {
      const run = minimize(problem, METHODS[method], start, settings);
      let next = run.next();
      for (; !next.done; next = run.next()) if (++iterations % ITERATIONS_A_PAUSE === 0) yield null;
      const { reason, value, x } = next.value;
      endings[i].push({
        reason,
        value,
        evaluations: allEvaluations(next.value),
        point: problem.plane.project(x),
      });
    }
  }
  return endings;
}

/** Asks for work with an empty list, and is given one row of the grid at a time until it is given null. */
export async function* startsJob(
  input: StartsInput,
): AsyncGenerator<Ending[][] | null, void, number | null> {
  const problem = createProblem(input.problem);
  for (let row = yield []; row !== null;)
    row = yield yield* inSlices(runRow(problem, input, row), () => null);
}
