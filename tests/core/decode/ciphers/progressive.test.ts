import { expect, test } from 'vitest';
import { range } from '../../../../src/core/arrays';
import { CIPHERS, cryptanalysisOf } from '../../../../src/core/decode/ciphers';
import {
  readKey,
  shortestKey,
  writeKey,
} from '../../../../src/core/decode/ciphers/progressive/key';
import { createRandom } from '../../../../src/core/random';
import { randomKey } from '../../../support/cipher-kinds';
import { lettersOf } from '../../../support/context';
import { answerFor, english, PROSE } from '../../../support/english';
import { keyedExperiment } from '../../../support/keyed-races';

const { progressive, vigenere } = CIPHERS;
const LETTERS = lettersOf(PROSE);

test.each(['oak, 1', 'OAK +1', 'oak', 'oak (step 1)', 'oak, −25'])(
  '%s gives the check value',
  (key) => expect(progressive.encipher('meetatthemill', key)).toBe('aeoibejjqdlyd'),
);

test.each(['', '3', 'oak, 1, 2', 'oak 1.5'])('“%s” is refused', (key) =>
  expect(() => readKey(key)).toThrow('no progressive key'),
);

test.each([
  ['abc, 3', 'a (step 1)'],
  ['oaknzj, -2', 'oak (step -1)'],
  ['oak, 2', 'oak (step 2)'],
])('the shortest key like %s is %s', (key, shortest) =>
  expect(writeKey(shortestKey(readKey(key)))).toBe(shortest),
);

test.each(range(4))('a drawn key is undone by itself: seed %i', async (seed) => {
  const key = progressive.keys.draw(createRandom(seed, 'progressive'));
  const told = { cipher: 'progressive', key, language: 'en' };
  expect((await answerFor(progressive.encipher(PROSE, key), told)).best.text).toBe(PROSE);
});

test.each([
  ['harbour (step -3)', 150],
  ['d (step 1)', 50],
])('%s is found with no setting, from %i letters', async (key, length) => {
  const { best, cipher } = await answerFor(progressive.encipher(LETTERS.slice(0, length), key));
  expect(cipher).toMatchObject({ id: 'progressive', key });
  expect(lettersOf(best.text)).toBe(LETTERS.slice(0, length));
});

test('a shift by the place in the text, spaces included, is found', async () => {
  const plain = PROSE.slice(0, 86);
  const text = plain.replace(/[a-z]/gi, (letter, at) =>
    vigenere.encipher(letter, String.fromCharCode(97 + (at % 26))),
  );
  expect((await answerFor(text)).best.text).toBe(plain);
});

test('the cheap test speaks against random letters, and for prose in either direction', async () => {
  const [{ problemsIn }, language] = [await cryptanalysisOf('progressive'), await english('quick')];
  const evidenceOf = (text) => problemsIn({ text, clues: [] }, language)[0].evidence;
  const noise = range(20).map((seed) => evidenceOf(randomKey(createRandom(seed, 'noise'), 80)));
  expect(noise.filter((evidence) => evidence > -8).length).toBeLessThan(3);
  const plain = LETTERS.slice(0, 60);
  for (const letters of [plain, [...plain].reverse().join('')])
    expect(evidenceOf(progressive.encipher(letters, 'oak, 1'))).toBeGreaterThan(0);
});

test('a step of 13 is left to Vigenère', async () => {
  const { cipher } = await answerFor(progressive.encipher(PROSE, 'oak, 13'));
  expect(cipher).toMatchObject({ id: 'vigenere', key: 'oakbnx' });
});

test('a race finds the letters and the step', async () => {
  const plain = LETTERS.slice(0, 120);
  const experiment = await keyedExperiment('progressive', plain, 'oak, 4', 3);
  const chain = experiment.startChain('cipher', 4);
  chain.advance(25_000);
  expect(experiment.target.writeKey(chain.best.key)).toBe('oak (step 4)');
});
