import { expectedSpacing } from '../../ciphers/key-problem';
import { hasFalseBreaks } from '../../message/spacing';
import { sum } from '../../../arrays';
import { CIPHERS } from '../../ciphers';
import type { Hypothesis } from '../hypotheses';
import { valueAt, type Bounds, type Parameters } from '../parameters';
import { logJointOf, proseLogpOf, sampleSize, scaleOf } from '../rank/log-joint';
import type { Task } from './run-task';

/** A limit on a task: it is worth running while the best reading is below `base` plus these lines. */
export interface Limit {
  base: number;
  ceilings: (keyof Bounds['ceilings'])[];
  allowances: (keyof Bounds['allowances'])[];
}

/** The log joint of ordinary prose under a hypothesis, with a key of at least this prior. */
const asProse = (hypothesis: Hypothesis, keyLogp: number, parameters: Parameters): number =>
  logJointOf(
    hypothesis,
    {
      textLogp: proseLogpOf(hypothesis),
      keyLogp: Math.max(keyLogp, hypothesis.problem.keyLogp),
      channelLogp: hypothesis.problem.channelLogp,
    },
    parameters,
  );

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
  // Under a code such as Morse, the likeliest key is none at all.
  const expected = hypothesis.parse.keyed === 'usually' ? keyLogp : 0;
  if (task.pass === 'probe')
    return [
      {
        base: asProse(hypothesis, expected, parameters),
        ceilings: ceilingsForProbe(hypothesis),
        allowances: [],
      },
    ];
  const { pass, previous } = task;
  const gain: Limit = { base: previous.logJoint, ceilings: [], allowances: [pass] };
  // The full model may mend a letter of a reading that is as good as any.
  if (pass === 'narrow') return [gain];
  return [
    gain,
    { base: asProse(hypothesis, -Infinity, parameters), ceilings: [pass], allowances: [] },
  ];
}

function heightOf(
  { base, ceilings, allowances }: Limit,
  hypothesis: Hypothesis,
  parameters: Parameters,
): number {
  const bounds = parameters.bounds[expectedSpacing(hypothesis.problem)];
  const letters = sampleSize(hypothesis);
  const ceiling = sum(ceilings.map((name) => valueAt(bounds.ceilings[name], letters)));
  const allowance = sum(
    allowances.map((name) => Math.max(0, valueAt(bounds.allowances[name], letters))),
  );
  // A steep line would otherwise promise more, for a few letters, than any true reading scores.
  const most = valueAt(bounds.ceilings.parse, letters);
  return base + (Math.min(ceiling, most) + allowance) * scaleOf(hypothesis);
}

/** The fitted lines hold for a search that comes near the key, on a text whose spaces mean what they seem to. */
export const hasFittedBounds = ({ cipher, problem }: Hypothesis): boolean =>
  Boolean(CIPHERS[cipher].findsNearKeys) && !hasFalseBreaks(problem.message, problem.spacing);

/**
 * The highest log joint that the best reading could have, and still lose to what this task finds.
 * `logOdds` are the odds on the task from the ciphers' cheap tests.
 */
export function upperBound(
  task: Task,
  keyLogp: number,
  logOdds: number,
  parameters: Parameters,
): number {
  const { hypothesis, pass } = task;
  const heights = limitsOf(task, keyLogp, parameters).map((limit) =>
    heightOf(limit, hypothesis, parameters),
  );
  if (hasFittedBounds(hypothesis)) return Math.min(...heights);
  // Any other search finds the key or nothing like it, so a failure sets no limit on the next try.
  const shortfall =
    valueAt(parameters.screening.ceiling, sampleSize(hypothesis)) * scaleOf(hypothesis);
  const likelyKey = Math.min(keyLogp, parameters.screening.keywordLogp);
  const ceiling = asProse(hypothesis, likelyKey, parameters) + shortfall + logOdds;
  return pass === 'narrow' ? Math.max(ceiling, ...heights) : ceiling;
}
