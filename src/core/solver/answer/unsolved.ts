import { caesarKey } from '../../ciphers/substitution/key';
import { partialKey } from '../../ciphers/substitution/partial-key';
import { lettersUnder } from '../../message/message';
import type { Hypothesis } from '../hypotheses';
import type { OtherCipher } from '../rank/other-ciphers';
import type { Answer } from '.';
import { withPlainSpans } from './decipherment';

/** The message left as it is, since any key would only give nonsense. */
export function unsolved(
  { parse, problem: { message, spacing } }: Hypothesis,
  language: Answer['language'],
  looksLike: OtherCipher,
): Answer {
  const key = partialKey(caesarKey(0));
  const writing = { letters: lettersUnder(message, key), gaps: message.gaps };
  const { id, name, letterShares } = language;
  return {
    parse,
    message,
    spacing,
    language: { id, name, letterShares },
    isLooselySpelt: false,
    best: { ...withPlainSpans(writing, parse.plainSpans), key, weight: 1 },
    alternatives: [],
    symbols: [],
    keyName: null,
    probability: 0,
    plausibility: 'poor',
    rivals: [],
    looksLike,
  };
}
