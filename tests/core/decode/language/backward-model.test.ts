import { expect, test } from 'vitest';
import { range, sum } from '../../../../src/core/arrays';
import { LATIN, MOST_LETTERS } from '../../../../src/core/decode/language/alphabet';
import { backwardModel } from '../../../../src/core/decode/language/model/backward-model';
import { LETTER_STEP } from '../../../../src/core/decode/language/model/letter-model';
import { english } from '../../../support/english';

test.each(['', 'u', 'he', 'ing', 'ion', 'zqx'])(
  'the letter before “%s” has the probability that Bayes’ rule gives it',
  async (following) => {
    const forward = (await english('quick')).letterNgrams;
    const backward = backwardModel(forward);
    const codes = [...following].map((letter) => LATIN.indexOf(letter));
    const joint = range(MOST_LETTERS).map((letter) =>
      Math.exp(forward.runLogp(codes.length + 1, (i) => [letter, ...codes][i])),
    );
    const context = codes.reduceRight(
      (known, code) => backward.extend(known, code),
      backward.emptyContext,
    );
    // The model stores its costs in whole steps.
    for (const [letter, p] of joint.entries())
      expect(Math.abs(backward.logp(context, letter) - Math.log(p / sum(joint)))).toBeLessThan(
        LETTER_STEP / 2 + 1e-9,
      );
  },
);
