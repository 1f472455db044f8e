import { omit } from 'es-toolkit';
import type { MethodId } from '../../core/optimize/methods';
import type { ProblemChoice } from '../../core/model/problems';
import type { OptimizeInput } from '../../worker/jobs/optimize';
import type { TableState } from '../ridge/table';
import type { Inputs } from '../settings/inputs';

/** Nothing, while ridge waits for its fit. */
export function problemOf(
  { problem: id, formula, lambda }: Inputs,
  { fit, isStale }: TableState,
): ProblemChoice | undefined {
  if (id === 'ridge')
    return fit && !isStale ? { id, fit: omit(fit, ['sample', 'path']), lambda } : undefined;
  return id === 'formula' ? { id, formula } : { id };
}

/** A link may enlarge a method that is not among those chosen. */
const methodsToRun = ({ methods, focus }: Inputs): MethodId[] =>
  focus === null || focus === 'all' || methods.includes(focus) ? methods : [...methods, focus];

export function runInputOf(inputs: Inputs, table: TableState): OptimizeInput | undefined {
  const problem = problemOf(inputs, table);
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
      learningRate: inputs['learning-rate'],
      mostIterations: inputs.iterations,
    }
  );
}
