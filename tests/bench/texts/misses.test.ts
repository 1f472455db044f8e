import { expect, test } from 'vitest';
import { applyKey, randomKey } from '../../../src/core/decode/ciphers/substitution/key';
import { createRandom } from '../../../src/core/random';
import { lettersOf } from '../../support/context';
import { isSearchError } from './misses';

const [SENSE, SLIP] = ['the keeper climbed the stairs', 'the keeper climzed the stairs'];

test.each([String, lettersOf])(
  'a miss is the search’s only if the truth reads better',
  async (write) => {
    const text = write(applyKey(SENSE, randomKey(createRandom(1, 'miss'))));
    const missed = (plaintext, read) => {
      const key = Object.fromEntries(
        [...lettersOf(text)].map((name, i) => [name, lettersOf(read)[i]]),
      );
      return isSearchError({
        text,
        plaintext,
        language: 'en',
        answer: { language: 'en', cipher: 'substitution', key },
      });
    };
    expect(await missed(SENSE, SLIP)).toBe(true);
    expect(await missed(SLIP, SENSE)).toBe(false);
  },
);
