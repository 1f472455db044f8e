import { sum } from '../../arrays';
import type { Hypothesis } from '../hypotheses';
import { valueAt, type Bounds, type Parameters } from '../parameters';
import { logJointOf, proseLogpOf, sampleSize, scaleOf } from '../rank/log-joint';
import type { Task } from '../search/run-task';

/** A limit on a task: it is worth running while the best reading is below `base` plus these lines. */
export interface Limit {
  base: number;
  ceilings: (keyof Bounds['ceilings'])[];
  allowances: (keyof Bounds['allowances'])[];
}

/** A foreign language or a fallback is suspected only when the best reading is worse than prose. */
function ceilingsForProbe({ isForeign, parse }: Hypothesis): Limit['ceilings'] {
  if (isForeign) return parse.isFallback ? ['foreign', 'fallback'] : ['foreign'];
  return [parse.isFallback ? 'fallback' : 'parse'];
}

/**
 * A ceiling says how well a wrong reading can score: English at 0.5 a letter below prose may be French,
 * but at 0.1 below it is not. An allowance says how much one more step can gain on the best reading.
 * `keyLogp` is the most that the key of an unsearched hypothesis is expected to have.
 */
export function limitsOf(task: Task, keyLogp: number, parameters: Parameters): Limit[] {
  const { hypothesis } = task;
  const asProse = (key: number): number =>
    logJointOf(
      hypothesis,
      { textLogp: proseLogpOf(hypothesis), keyLogp: Math.max(key, hypothesis.problem.keyLogp) },
      parameters,
    );
  if (task.stage === 'probe')
    return [{ base: asProse(keyLogp), ceilings: ceilingsForProbe(hypothesis), allowances: [] }];
  const { stage, previous } = task;
  const gain: Limit = { base: previous.logJoint, ceilings: [], allowances: [stage] };
  // The full model may mend a letter of a reading that is as good as any.
  if (stage === 'narrow') return [gain];
  return [gain, { base: asProse(-Infinity), ceilings: [stage], allowances: [] }];
}

/** The highest log joint that the best reading could have, and still lose to what this task finds. */
export function upperBound(task: Task, keyLogp: number, parameters: Parameters): number {
  const { hypothesis } = task;
  const bounds = parameters.bounds[hypothesis.problem.spacing];
  const letters = sampleSize(hypothesis);
  return Math.min(
    ...limitsOf(task, keyLogp, parameters).map(({ base, ceilings, allowances }) => {
      const amounts = [
        ...ceilings.map((name) => valueAt(bounds.ceilings[name], letters)),
        ...allowances.map((name) => Math.max(0, valueAt(bounds.allowances[name], letters))),
      ];
      return base + sum(amounts) * scaleOf(hypothesis);
    }),
  );
}
