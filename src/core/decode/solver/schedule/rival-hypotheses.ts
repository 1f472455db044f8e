import { CIPHERS } from '../../ciphers';
import type { Hypothesis } from '../hypotheses';
import type { Step } from './step';

const isReversed = ({ parse, problem }: Hypothesis): boolean =>
  problem.reversal !== undefined || parse.stages.some(({ name }) => name === 'reversed');

/**
 * Whether a step probes what a good reading may only be mimicking, and so must run whatever its bound: a
 * commoner kind, as a Vigenère key of nearly one letter reads a Caesar shift nearly right; another way to use its key; another
 * language, as Spanish reads Portuguese; or another reversal, which may give the same words in another order.
 */
export function probesRival(step: Step, leader: Hypothesis): boolean {
  if (step.pass === 'list') return leader.isForeign && step.cipher === leader.cipher;
  const { parse, cipher, language, problem } = step.hypothesis;
  const readsAlike =
    parse.text === leader.parse.text &&
    problem.spacing === leader.problem.spacing &&
    problem.reversal === leader.problem.reversal;
  if (step.pass !== 'probe') return false;
  if (!readsAlike) {
    const isSibling =
      cipher === leader.cipher &&
      language === leader.language &&
      problem.spacing === leader.problem.spacing;
    return isSibling && isReversed(leader) && isReversed(step.hypothesis);
  }
  if (language === leader.language)
    return cipher === leader.cipher
      ? Boolean(leader.problem.isUnusual || (problem.isUnusual && parse.key !== undefined))
      : CIPHERS[cipher].logPrior > CIPHERS[leader.cipher].logPrior;
  return leader.isForeign && cipher === leader.cipher;
}
