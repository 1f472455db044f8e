import { expect, test } from 'vitest';
import { countEach, range } from '../../../../src/core/arrays';
import { hill } from '../../../../src/core/decode/ciphers/hill';
import { keySpaceOf } from '../../../../src/core/decode/ciphers/hill/key-space';
import { KEY_LOGP } from '../../../../src/core/decode/ciphers/hill/matrix';
import { fromCodes, toCodes } from '../../../../src/core/decode/language/alphabet';
import { createRandom } from '../../../../src/core/random';
import { ciphered } from '../../../bench/texts/ciphered';
import { testWithShared } from '../../../support/expect';
import { lettersOf } from '../../../support/context';
import { answerFor, PROSE } from '../../../support/english';

const SENTENCE = 'The lighthouse keeper woke before dawn and climbed the narrow stairs.';
const space = keySpaceOf(toCodes('hiat'));

test.each(['ddcf', 'DD CF', '3 3 2 5', '[[3, 3], [2, -21]]'])(
  'the key %s gives the published example, both ways',
  async (key) => {
    expect(hill.encipher('help', key)).toBe('hiat');
    expect((await answerFor('hiat', { cipher: 'hill', key })).best.text).toBe('help');
  },
);

test('the prior is one in the order of GL(2, Z/26)', () =>
  expect(Math.exp(-KEY_LOGP)).toBeCloseTo(157_248));

test('an odd letter is paired with an X', () =>
  expect(hill.encipher('Cat!', 'baab')).toBe('Catx!'));

test.each([
  ['hiat', 'abc', 'four letters or four numbers'],
  ['hiat', 'cdef', 'determinant'],
  ['hia', 'ddcf', 'odd number'],
])('%s under %s is refused', (text, key, cause) =>
  expect(answerFor(text, { cipher: 'hill', key })).rejects.toThrow(cause),
);

test.each([
  ['with word breaks', SENTENCE],
  ['without them', lettersOf(SENTENCE)],
  ['past the end of its sample', `${PROSE} ${SENTENCE} ${PROSE}`],
])('a random key is found with no setting, %s', async (name, plain) => {
  const key = fromCodes(space.randomKey(createRandom(1, name)));
  const { best, cipher } = await answerFor(hill.encipher(plain, key));
  expect(cipher).toMatchObject({ id: 'hill', key });
  expect(lettersOf(best.text)).toBe(lettersOf(plain));
});

test.each(['aquiz', 'quiza'])('a word clue is placed in %s', async (plain) => {
  const text = hill.encipher(`${plain}xjvkq`, 'hill');
  const { best } = await answerFor(text, { cipher: 'hill', language: 'en', clues: ['quiz'] });
  expect(lettersOf(best.text)).toContain('quiz');
});

test('a move changes one letter of each pair or swaps the two, and reaches all 312 rows', () => {
  const random = createRandom(1, 'moves');
  const pairs = keySpaceOf(toCodes(hill.encipher('baab', 'ddcf')));
  const plain = new Uint8Array(4);
  const reached = countEach(
    range(8000).map(() => {
      const key = toCodes('ddcf');
      pairs.move(key, 0, random);
      pairs.decipher(key, plain);
      return fromCodes(plain);
    }),
  );
  expect([...reached.keys()].filter((text) => !/^.a.b$/.test(text))).toEqual(['abba']);
  expect(reached.size).toBe(312 + 1);
});

testWithShared('a long message is not ruled out by the sample of its reverse', async () => {
  for (const { text, plaintext } of ciphered('Hill', 10_000, 5)) {
    const { best } = await answerFor(text);
    const opening = (whole) =>
      whole
        .toLowerCase()
        .replace(/[^a-z]/g, '')
        .slice(0, 500);
    expect(opening(best.text)).toBe(opening(plaintext));
  }
});
