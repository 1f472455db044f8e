import { largestMagnitude, type Vector } from '../vectors';
import { diagnose } from './endings/diagnose';
import type { Iterate, Method, MethodSettings, Objective } from './method';
import type { Problem } from './problem';
import type { Reason } from './endings/reasons';
import { isBadlyScaled, rescaled } from './scaling';

export interface Counts {
  values: number;
  gradients: number;
  hessians: number;
}

export interface Step {
  iterate: Iterate;
  /** Evaluations so far. */
  counts: Counts;
}

export interface Outcome {
  x: Vector;
  value: number;
  iterations: number;
  counts: Counts;
  reason: Reason;
}

export interface RunSettings extends MethodSettings {
  mostIterations: number;
}

/** A run has diverged once it is this many times farther out than anything of interest. */
const ESCAPE = 1e12;

function counting(objective: Objective, counts: Counts): Objective {
  const { squares } = objective;
  return {
    squares: squares && {
      residuals: (x): Float64Array => (counts.values++, squares.residuals(x)),
      jacobian: (): Float64Array[] => (counts.gradients++, squares.jacobian()),
    },
    value: (x) => (counts.values++, objective.value(x)),
    gradient: (x) => (counts.gradients++, objective.gradient(x)),
    hessian: (x) => (counts.hessians++, objective.hessian(x)),
  };
}

/** Runs any method, counts what it asks for, and gives the true reason why it stopped. */
export function* minimize(
  problem: Problem,
  method: Method,
  start: Vector,
  settings: RunSettings,
): Generator<Step, Outcome, void> {
  const counts: Counts = { values: 0, gradients: 0, hessians: 0 };
  const objective = counting(problem, counts);
  let iterates = method.iterate(objective, start, settings);
  let mayRescale = method.rescales;
  const horizon =
    ESCAPE * Math.max(1, ...[start, ...(problem.minimum?.points ?? [])].map(largestMagnitude));
  let last: Iterate = { x: start, value: NaN, move: 'Start' };
  let countsAtLast = counts;
  let iterations = -1;
  let reason: Reason | undefined;
  while (!reason) {
    const next = iterates.next();
    if (next.done) {
      const diagnosis = diagnose(problem, last.x, last.value, next.value);
      reason = diagnosis.reason;
      if (!diagnosis.fellShort || !mayRescale || !isBadlyScaled(problem, last.x)) break;
      [iterates, mayRescale, reason] = [
        rescaled(method, objective, last.x, settings),
        false,
        undefined,
      ];
    } else if (iterations === settings.mostIterations) {
      // The iterate that showed the run to be unfinished is not charged for.
      Object.assign(counts, countsAtLast);
      reason = 'out-of-budget';
    } else {
      last = { ...next.value, value: next.value.value ?? problem.value(next.value.x) };
      iterations++;
      countsAtLast = {
        values: counts.values,
        gradients: counts.gradients,
        hessians: counts.hessians,
      };
      yield { iterate: last, counts: countsAtLast };
      if (largestMagnitude(last.x) > horizon) reason = 'diverged';
      else if (Number.isNaN(last.value)) reason = 'not-a-number';
      else if (!Number.isFinite(last.value)) reason = iterations > 0 ? 'diverged' : 'not-a-number';
    }
  }
  return { x: last.x, value: last.value, iterations, counts, reason };
}

export const allEvaluations = ({ counts }: { counts: Counts }): number =>
  counts.values + counts.gradients + counts.hessians;
