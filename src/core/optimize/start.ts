import { InputError } from '../input-error';
import type { Vector } from '../vectors';
import type { Problem } from './problem';

/** Two numbers are a place on the map. More are all the variables, as the results show them. */
export function startOf(problem: Problem, given: Vector | null): Vector {
  if (!given) return problem.start;
  if (given.length === 2) return problem.plane.startAt([given[0], given[1]]);
  const { length } = problem.start;
  if (given.length === length) return problem.fromReported(given);
  throw new InputError(
    `The start has ${given.length} numbers, but the problem has ${length} variable${length === 1 ? '' : 's'}. Change the start, or clear it.`,
  );
}
