import type { Candidate } from '../../ciphers/key-search';
import { LANGUAGES } from '../../language/languages';
import { logPriorOf, type Hypothesis } from '../hypotheses';
import type { Parameters } from '../parameters';

/** The number of letters that are searched and scored. */
export const sampleSize = ({ problem }: Hypothesis): number => problem.sample.symbols.length;

/** How many times longer the message is than its sample. */
export const scaleOf = (hypothesis: Hypothesis): number =>
  hypothesis.problem.message.symbols.length / sampleSize(hypothesis);

/** What the sample would score if it were ordinary prose. */
export const proseLogpOf = (hypothesis: Hypothesis): number =>
  LANGUAGES[hypothesis.language].proseLogp * sampleSize(hypothesis);

/**
 * The one scale on which all readings compare: ln p(hypothesis, key, paste). Every character of the
 * paste is paid for, so that a reading gains nothing by leaving some of them out.
 */
export const logJointOf = (
  hypothesis: Hypothesis,
  { textLogp, keyLogp, channelLogp = 0 }: Pick<Candidate, 'textLogp' | 'keyLogp' | 'channelLogp'>,
  parameters: Parameters,
): number =>
  logPriorOf(hypothesis, parameters) +
  hypothesis.unkeyedLogp +
  keyLogp +
  (textLogp + channelLogp) * scaleOf(hypothesis);
