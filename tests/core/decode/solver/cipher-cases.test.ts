import { parseArgs } from 'node:util';
import { expect, test } from 'vitest';
import { casesIn, wrongShare } from '../../../support/cases';
import { answerFor } from '../../../support/english';

const FLAGS = { cipher: { type: 'string' }, key: { type: 'string' } } as const;

test.each(casesIn('ciphers'))(
  '$kind',
  async ({ kind: _kind, input, args = [], contains, verbatim, wrongAtMost = 0, ...fields }) => {
    const answer = await answerFor(input, parseArgs({ args, options: FLAGS }).values);
    const { text } = answer.best;
    if (contains) expect(wrongShare(text, contains), text).toBeLessThanOrEqual(wrongAtMost);
    if (verbatim) expect(text).toContain(verbatim);
    expect({
      cipher: answer.cipher?.id,
      cipherKey: answer.cipher?.key?.toLowerCase(),
      language: answer.language.id,
      looksLike: answer.looksLike,
      plausibility: answer.plausibility,
    }).toMatchObject(fields);
  },
);
