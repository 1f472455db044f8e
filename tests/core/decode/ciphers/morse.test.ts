import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CIPHERS, cryptanalysisOf } from '../../../../src/core/decode/ciphers';
import { asWritten } from '../../../../src/core/decode/solver/hypotheses/parse';
import { textOf } from '../../../../src/core/decode/message/message';
import { isInNumbers } from '../../../../src/core/decode/worksheet/puzzle/encipherment';
import { attemptAt, sheetOfKey } from '../../../../src/core/decode/worksheet/key-attempt';
import { valuesIn } from '../../../../src/core/decode/worksheet/sheet';
import { createRandom, randomIndex } from '../../../../src/core/random';
import { randomKey } from '../../../support/cipher-kinds';
import { lettersOf } from '../../../support/context';
import { answerFor, english, LONG_PROSE } from '../../../support/english';
import { keyedExperiment } from '../../../support/keyed-races';

const IDS = ['fractionated-morse', 'morbit', 'pollux'] as const;
const PLAIN = 'BRING THE LONG LADDER ROUND TO THE BACK OF THE BARN BEFORE IT RAINS';
const quick = await english('quick');

const run = (id, text, key = CIPHERS[id].exampleKey) =>
  CIPHERS[id].encipher(text, key).replaceAll(' ', '');
const problemOf = async (cipher, text, key?) =>
  (await cryptanalysisOf(cipher)).problemsIn(asWritten({ text, clues: [], key }), quick)[0];

async function decipher(id, text, key) {
  const problem = await problemOf(id, text, key);
  const search = problem.startSearch(quick, []);
  Array.from(search.run(0));
  return textOf(problem.writer(quick, search.best.key)(search.best.key));
}

test.each([
  ['fractionated-morse', 'garden', 'MBXTXXEWQ'],
  ['morbit', '958427136', '2113653675727'],
  ['morbit', 'Wisecrack', '2113653675727'],
  ['pollux', '1 2 3', '2231313233123233231223222'],
  ['pollux', '. = 1, - = 2, x = 3', '2231313233123233231223222'],
])('%s under %s gives the check value', (id, key, expected) => {
  expect(run(id, 'meet at two', key)).toBe(expected);
});

test.each(IDS)('%s gives back letters, digits, punctuation and word breaks', async (id) => {
  const words = fc.array(fc.stringMatching(/^[A-Z0-9,.?]{1,6}$/), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(words, fc.nat(), async (some, seed) => {
    const [text, key] = [['A', ...some].join(' '), CIPHERS[id].keys.draw(createRandom(seed, id))];
    expect(await decipher(id, CIPHERS[id].encipher(text, key), key)).toBe(text);
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test.each([
  ['fractionated-morse', 'key 7', /only the letters/],
  ['morbit', '112345678', /digits 1 to 9 in some order/],
  ['morbit', 'short', /nine letters/],
  ['pollux', 'dot=123 dash=456', /digits of each mark/],
  ['pollux', 'dot=123 dash=345 x=6', /3 twice/],
])('%s refuses the key %s', (id, key, message) => {
  expect(() => run(id, 'a', key)).toThrow(message);
});

test.each([
  ['morbit', '1230', undefined, /digits 1 to 9, and the message has “0”/],
  ['pollux', '1234', '1 2 3', /no mark for 4/],
  ['pollux', '12 47 83 '.repeat(20), undefined, /list of numbers/],
  ['fractionated-morse', 'abc 12 def', 'garden', /no other characters/],
])('%s refuses the message %s', async (id, text, key, message) => {
  await expect(problemOf(id, text, key)).rejects.toThrow(message);
});

test.each(IDS)('the cheap test of %s tells its texts from random symbols', async (id) => {
  const random = createRandom(1, id);
  const text = run(id, LONG_PROSE);
  const noise =
    id === IDS[0]
      ? randomKey(random, text.length)
      : text.replace(/./g, () => String(1 + randomIndex(random, 9)));
  expect((await problemOf(id, text)).evidence).toBeGreaterThan(8);
  // Nine digits of ten are not even.
  const even = id === 'pollux' ? text.replace(/./g, () => String(randomIndex(random, 10))) : noise;
  expect((await problemOf(id, even)).evidence).toBeLessThan(-8);
});

describe('unasked', () => {
  const SHORT = 'WAIT FOR ME AT THE END OF THE ROAD';
  test.each([
    ['under a phrase', 'fractionated-morse', PLAIN, run(IDS[0], PLAIN, 'blue moon')],
    ['on three lines', 'pollux', PLAIN, run('pollux', PLAIN).replace(/.{75}/g, '$&\n')],
    [
      'in few enough fives to be a substitution',
      'pollux',
      SHORT,
      CIPHERS.pollux.encipher(SHORT, '19 24680 357'),
    ],
    [
      'after plain words',
      'morbit',
      `Please decode this: ${PLAIN}`,
      `Please decode this: ${run('morbit', PLAIN)}`,
    ],
    ['without word breaks', 'morbit', PLAIN, run('morbit', lettersOf(PLAIN))],
    [
      'with a number and punctuation',
      'morbit',
      `${PLAIN}, AT 10.`,
      run('morbit', `${PLAIN}, at 10.`),
    ],
    [
      'longer than its sample',
      'pollux',
      `${LONG_PROSE} ${PLAIN}`.toUpperCase(),
      run('pollux', `${LONG_PROSE} ${PLAIN}`),
    ],
  ])('a message %s is read', async (_, id, plaintext, text) => {
    const { best, cipher, plausibility } = await answerFor(text);
    expect([best.text, cipher.id, plausibility]).toEqual([plaintext, id, 'good']);
    expect(await decipher(id, text.replace(/.*: /, ''), cipher.key)).toBe(
      plaintext.replace(/.*: /, ''),
    );
  });

  test('random digits are unsolved, and not refused', async () => {
    const random = createRandom(2, 'digits');
    const text = '00000 '.repeat(40).replace(/0/g, () => String(randomIndex(random, 10)));
    expect((await answerFor(text, { language: 'en' })).unsolved.searched).toContain('pollux');
  });
});

test('a plaintext without letters is given under its key', async () => {
  const { best, probability } = await answerFor(run('morbit', '4821 77'), {
    cipher: 'morbit',
    key: '958427136',
  });
  expect(best.text).toBe('4821 77');
  expect(probability).not.toBeNaN();
});

test.each(['morbit', 'pollux'] as const)('a race finds a message in %s', async (id) => {
  const experiment = await keyedExperiment(id, PLAIN, CIPHERS[id].exampleKey, 0);
  for (const rule of ['cipher', 'text'] as const) {
    const chain = experiment.startChain(rule, 4);
    chain.advance(50_000);
    expect(experiment.target.textOf(chain.best.key)).toBe(PLAIN);
  }
});

test('the marks of a Pollux key can be typed, and its digits are not taken for numbers', () => {
  expect(valuesIn(sheetOfKey(attemptAt('pollux', 10)), '.-x')).toEqual(['·', '–', 'X']);
  expect(isInNumbers(CIPHERS.pollux.encipher(PLAIN, '1 2 3'))).toBe(false);
});
