import { expect, test } from 'vitest';
import { range } from '../../../../src/core/arrays';
import { CODES } from '../../../../src/core/decode/ciphers/codes';
import { createRandom } from '../../../../src/core/random';
import { HIDDEN_KINDS } from '../../../support/contest/hidden';
import { lettersOf } from '../../../support/context';
import { answerFor } from '../../../support/english';
import { ENGLISH } from '../solver/plain-texts';

const puzzle = (kind: string, letters: number, seed: number) =>
  HIDDEN_KINDS[kind](createRandom(seed, kind), letters, ENGLISH);

test.each(['Bacon in two sets of marks', 'Bacon in capitals'])(
  '%s is read unasked',
  async (kind) => {
    const { plaintext, text } = puzzle(kind, 25, 1);
    expect(lettersOf((await answerFor(text)).best.text)).toBe(lettersOf(plaintext));
  },
);

test('Bacon may be written as the two halves of the alphabet', async () => {
  const bits = [...'meetmeatthestationatseven'].map((letter) =>
    (letter.charCodeAt(0) - 97).toString(2).padStart(5, '0'),
  );
  const random = createRandom(1, 'halves');
  const text = bits
    .join(' ')
    .replace(/[01]/g, (bit) => String.fromCharCode(65 + 13 * +bit + Math.floor(13 * random())));
  expect((await answerFor(text)).best.text).toBe('meet me at the station at seven');
});

test('a half of the alphabet pays for each of its letters, and for word breaks', () => {
  const bits = [...'meetatseven'].map((letter) =>
    (letter.charCodeAt(0) - 97).toString(2).padStart(5, '0'),
  );
  const random = createRandom(2, 'halves');
  // Only twelve letters occur, but the writer had 26 to choose from.
  const text = bits
    .join('')
    .replace(/[01]/g, (bit) => String.fromCharCode(65 + 13 * +bit + Math.floor(6 * random())));
  const logpOf = (written) =>
    CODES.bacon.read(written).find((reading) => reading.text === 'meetatseven').choicesLogp;
  expect(logpOf(text)).toBeCloseTo(-Math.log(6) - 55 * Math.log(13));
  expect(logpOf(text.replace(/.{5}(?=.)/g, '$& '))).toBeCloseTo(logpOf(text));
  expect(logpOf(text.replace(/(..)(.{6})(...)/g, '$1 $2 $3 '))).toBeLessThan(logpOf(text) - 20);
});

test('ordinary prose hides nothing', () => {
  for (const text of [ENGLISH.join(' '), ENGLISH.join(' ').toUpperCase(), ...ENGLISH])
    expect(CODES.bacon.read(text).filter(({ cover }) => cover)).toEqual([]);
});

test.each(range(6))('a repeating XOR gives back every character: seed %i', async (seed) => {
  const { plaintext, text } = puzzle('XOR with a repeating key', 200, seed);
  expect((await answerFor(text)).best.text).toBe(plaintext);
});

test('the key of a repeating XOR is named', async () => {
  const bytes = Buffer.from(ENGLISH.slice(0, 4).join(' ')).map(
    (byte, at) => byte ^ 'ICE'.charCodeAt(at % 3),
  );
  const { stages } = (await answerFor(Buffer.from(bytes).toString('hex'))).best;
  expect(stages.map(({ name, key }) => [name, key])).toEqual([
    ['hex', undefined],
    ['xor', 'ICE'],
  ]);
});
