import { CIPHERS } from '../../ciphers';
import type { Hypothesis } from '../hypotheses';
import type { Step } from './step';

/**
 * Whether a step probes what a good reading may only be mimicking, and so must run whatever its bound: a
 * commoner kind, as a Vigenère key of nearly one letter reads a Caesar shift nearly right; or another
 * language, as Spanish reads Portuguese.
 */
export function probesRival(step: Step, leader: Hypothesis): boolean {
  if (step.pass === 'list') return leader.isForeign && step.cipher === leader.cipher;
  const { parse, cipher, language, problem } = step.hypothesis;
  const readsAlike =
    parse.text === leader.parse.text &&
    problem.spacing === leader.problem.spacing &&
    problem.reversal === leader.problem.reversal;
  if (step.pass !== 'probe' || !readsAlike) return false;
  if (language === leader.language)
    return CIPHERS[cipher].logPrior > CIPHERS[leader.cipher].logPrior;
  return leader.isForeign && cipher === leader.cipher;
}
