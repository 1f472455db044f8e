import { FIRST_CIPHER } from '../../ciphers';
import type { Hypothesis } from '../hypotheses';
import type { Task } from '../search/run-task';
import type { Listing } from './listing';

/**
 * Whether a step probes what a good reading may only be mimicking, and so must run whatever its bound.
 * A Vigenère key of nearly one letter reads a Caesar shift nearly right, and Spanish reads Portuguese.
 */
export function checksLookAlike(step: Task | Listing, leader: Hypothesis): boolean {
  if (step.stage === 'list') return leader.isForeign && step.ciphers.includes(leader.cipher);
  const { parse, cipher, language, problem } = step.hypothesis;
  if (step.stage !== 'probe' || parse.text !== leader.parse.text) return false;
  if (language === leader.language) return cipher === FIRST_CIPHER && leader.cipher !== cipher;
  return leader.isForeign && cipher === leader.cipher && problem.spacing === leader.problem.spacing;
}
