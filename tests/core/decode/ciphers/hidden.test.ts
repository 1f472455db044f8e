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

/** Groups of five letters, each drawn from the first `choices` of its half of the alphabet. */
function inHalves(plaintext: string, seed: number, choices: number) {
  const random = createRandom(seed, 'halves');
  return [...plaintext]
    .map((letter) => (letter.charCodeAt(0) - 97).toString(2).padStart(5, '0'))
    .join(' ')
    .replace(/[01]/g, (bit) =>
      String.fromCharCode(65 + 13 * +bit + Math.floor(choices * random())),
    );
}

test('Bacon may be written as the two halves of the alphabet', async () => {
  const text = inHalves('meetmeatthestationatseven', 1, 13);
  expect((await answerFor(text)).best.text).toBe('meet me at the station at seven');
});

test('a half of the alphabet pays for each of its letters, and for word breaks', () => {
  // Only twelve letters occur, but the writer had 26 to choose from.
  const text = inHalves('meetatseven', 2, 6).replaceAll(' ', '');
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
