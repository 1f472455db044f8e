import { omit } from 'es-toolkit';
import { methodsFor, type MethodId } from '../../core/optimize/methods';
import type { ProblemChoice } from '../../core/model/problems';
import type { OptimizeInput } from '../../worker/jobs/optimize';
import type { TableStore } from '../ridge/table';
import type { CurveStore } from './curve';
import type { Inputs } from '../settings/inputs';

export interface Fits {
  table: TableStore;
  curve: CurveStore;
}

/** Undefined while a table's problem waits for its fit. */
export function problemOf(
  { problem: id, formula, lambda }: Inputs,
  { table, curve }: Fits,
): ProblemChoice | undefined {
  const [{ fit, isStale }, { result }] = [table.getState(), curve.getState()];
  if (id === 'fit')
    return result && !curve.getState().isStale
      ? { id, problem: result.problem, values: result.fit.values }
      : undefined;
  if (id === 'ridge')
    return fit && !isStale ? { id, fit: omit(fit, ['sample', 'path']), lambda } : undefined;
  return id === 'formula' ? { id, formula } : { id };
}

export const offeredMethods = (inputs: Inputs): MethodId[] =>
  methodsFor(inputs.problem === 'fit' && inputs['fit-loss'] === 'squared');

/** A link may enlarge a method that is not among those chosen, or name only one that the problem does not allow. */
function methodsToRun(inputs: Inputs): MethodId[] {
  const [{ methods, focus }, offered] = [inputs, offeredMethods(inputs)];
  const wanted =
    focus === null || focus === 'all' || methods.includes(focus) ? methods : [...methods, focus];
  const allowed = wanted.filter((method) => offered.includes(method));
  return allowed.length > 0 ? allowed : offered.slice(0, 1);
}

export function runInputOf(inputs: Inputs, fits: Fits): OptimizeInput | undefined {
  const problem = problemOf(inputs, fits);
  const { start, tolerance, momentum, beta } = inputs;
  return (
    problem && {
      problem,
      methods: methodsToRun(inputs),
      start,
      tolerance,
      momentum,
      beta,
      stepSize: inputs['step-size'],
      momentumStep: inputs['momentum-step'],
      learningRate: inputs['learning-rate'],
      mostIterations: inputs.iterations,
    }
  );
}
