import type { Candidate } from '../../ciphers/key-search';
import { LANGUAGES } from '../../language/languages';
import { logPriorOf, type Hypothesis } from '../hypotheses';
import type { Parameters } from '../parameters';

/** The number of plain letters that are searched and scored, as far as that is known without the key. */
export const sampleSize = ({ problem: { sample, lettersPerSymbol = 1 } }: Hypothesis): number =>
  sample.symbols.length * lettersPerSymbol;

/** How many times longer the message is than its sample. */
export const scaleOf = ({ problem: { message, sample } }: Hypothesis): number =>
  message.symbols.length / sample.symbols.length;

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
