import { expect, test } from 'vitest';
import { countEach, range } from '../../../../src/core/arrays';
import { hill } from '../../../../src/core/decode/ciphers/hill';
import { keySpaceOf } from '../../../../src/core/decode/ciphers/hill/key-space';
import {
  inverse,
  keyLogpOf,
  multiply,
  randomMatrix,
} from '../../../../src/core/decode/ciphers/hill/matrix';
import { fromCodes, toCodes } from '../../../../src/core/decode/language/alphabet';
import { createRandom } from '../../../../src/core/random';
import { withKind } from '../../../../src/core/decode/worksheet/key-attempt';
import { keyAttempt } from '../../../../src/state/settings/key-attempt';
import { ciphered } from '../../../bench/texts/ciphered';
import { testWithShared } from '../../../support/expect';
import { lettersOf } from '../../../support/context';
import { answerFor, LONG_PROSE, PROSE } from '../../../support/english';

const SENTENCE = 'The lighthouse keeper woke before dawn and climbed the narrow stairs.';
const space = keySpaceOf(toCodes('hiat'), 2);

test.each(['ddcf', 'DD CF', '3 3 2 5', '[[3, 3], [2, -21]]'])(
  'the key %s gives the published example, both ways',
  async (key) => {
    expect(hill.encipher('help', key)).toBe('hiat');
    expect((await answerFor('hiat', { cipher: 'hill', key })).best.text).toBe('help');
  },
);

test.each([
  [2, 157_248],
  [3, 1_634_038_189_056],
])('the prior is one in the order of GL(%i, Z/26)', (size, order) =>
  expect(Math.exp(-keyLogpOf(size)) / order).toBeCloseTo(1, 9),
);

test.each([2, 3])('the inverse undoes any matrix of %i rows', (size) => {
  const [random, letters] = [createRandom(size, 'inverse'), toCodes('quickbrownfo')];
  for (const key of range(200).map(() => randomMatrix(random, size)))
    expect(multiply(inverse(key), multiply(key, letters))).toEqual(letters);
});

test.each(['gybnqkurp', '6 24 1; 13 16 10; 20 17 15'])('%s is a 3 × 3 key', (key) => {
  expect(hill.encipher('meetat', key)).toBe('qaedvp');
  expect(hill.encipher('Meet', key)).toBe(hill.encipher('Meetxx', key));
});

test.each([
  ['gybnqkurp', 'gnuyqrbkp'],
  ['ddcf', 'dcdf'],
])('a text under %s is also read by its transpose, %s', async (key, given) => {
  const { best, cipher } = await answerFor(hill.encipher(SENTENCE, key), {
    cipher: 'hill',
    key: given,
  });
  expect(best.text).toContain(SENTENCE.slice(0, -1));
  expect(cipher.key).toBe(key);
});

test('a 3 × 3 key is found with no setting', async () => {
  const plain = lettersOf(PROSE).slice(0, 150);
  const key = fromCodes(randomMatrix(createRandom(1, 'three'), 3));
  const { best, cipher } = await answerFor(hill.encipher(plain, key));
  expect(cipher).toMatchObject({ id: 'hill', key, shape: 3 });
  expect(lettersOf(best.text)).toBe(plain);
});

test('a 3 × 3 key reads on after a letter is lost and another added', async () => {
  const text = hill.encipher(lettersOf(LONG_PROSE), 'gybnqkurp');
  const { best } = await answerFor(`${text.slice(0, 210)}${text.slice(211)}q`);
  expect(lettersOf(best.text)).toContain('astrangerwouldneverhaveguessed');
});

test('a worksheet starts at two rows, and one that was stored still opens', () => {
  expect(withKind(null, 'hill').size).toBe(2);
  expect(keyAttempt.read(['hill.2.H*-I--L'])).toEqual({
    cipher: 'hill',
    size: 2,
    cells: ['H', 'I', '', 'L'],
    given: [0],
  });
});

test('an odd letter is paired with an X', () =>
  expect(hill.encipher('Cat!', 'baab')).toBe('Catx!'));

test.each([
  ['hiat', 'abc', 'four letters or four numbers'],
  ['hiat', 'cdef', 'determinant'],
  ['hia', 'ddcf', 'odd number'],
  ['hiat', 'gybnqkurp', 'groups of 3'],
  ['hia', 'abcdefghi', 'determinant'],
  ['hiatt', undefined, 'pairs or groups of 3'],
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
  const pairs = keySpaceOf(toCodes(hill.encipher('baab', 'ddcf')), 2);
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
