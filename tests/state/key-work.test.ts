import { expect, test } from 'vitest';
import { attemptAt, withTyped } from '../../src/core/decode/worksheet/by-key/attempt';
import { readerOf } from '../../src/core/decode/worksheet/by-key/reading';
import { CIPHERS } from '../../src/core/decode/ciphers';
import { keyAnswerOf } from '../../src/state/decode/key-work';
import { solutionOf } from '../../src/state/decode/solution';
import { keyAttempt } from '../../src/state/settings/key-attempt';
import { inMorse } from '../support/puzzle-kinds';
import { makeStores, when } from '../support/stores';

const PLAIN = 'the ferry leaves at nine and we must all be on it before the storm comes in';
const ANSWER = { cipher: 'vigenere', key: 'tulip', plaintext: PLAIN };

function setUp(inputs = {}) {
  const { decode, settings } = makeStores({ language: 'en', covered: true, ...inputs });
  const attempt = () => settings.getState()['guess-key'];
  const type = (at, text) => decode.keyWork.try(withTyped(attempt(), at, text)[0]);
  return { decode, work: decode.keyWork, attempt, type };
}

test('a wrong part stays marked until it is changed, and undo stops at a hint', () => {
  const { work, attempt, type } = setUp();
  for (let hint = 0; hint < 3; hint++) work.hint(ANSWER);
  type(0, 'xaxi');
  work.check(ANSWER);
  expect(work.getState().report).toBe('Parts 2 and 3 of the key are wrong.');
  expect(attempt().cells.join('')).toBe('TAXI');
  type(1, 'u');
  expect(work.getState().wrong).toEqual([2]);
  for (let undo = 0; undo < 3; undo++) work.undo();
  expect(attempt().cells.join('')).toBe('T');
});

test('a hint leads back to the letters if the puzzle is a substitution', () => {
  const { work, attempt } = setUp({ 'guess-key': attemptAt('vigenere', 4) });
  work.hint({ cipher: 'substitution', plaintext: PLAIN });
  expect(attempt()).toBeNull();
});

test('a number waits for its second digit only if it can have one', () => {
  const blank = attemptAt('columnar', 12);
  expect(['1', '12', '3', '15'].map((text) => withTyped(blank, 0, text)[1])).toEqual([0, 1, 1, 2]);
});

test('an attempt is stored whole, and a damaged one is refused', () => {
  const attempt = { cipher: 'columnar', size: 3, cells: ['2', '', '1'], given: [0] };
  expect(keyAttempt.write(attempt)).toEqual(['columnar.3.2*--1']);
  expect(keyAttempt.read(['columnar.3.2*--1'])).toEqual(attempt);
  for (const text of ['', 'homophonic.3.', 'vigenere.1e9.'])
    expect(() => keyAttempt.read([text])).toThrow(/is not/);
});

test('a key is worked on under Morse code', async () => {
  const { decode } = setUp({ text: inMorse(CIPHERS.vigenere.encipher(PLAIN, 'tulip')) });
  decode.activate();
  const solution = solutionOf(await when(decode.solver, ({ status }) => status === 'final'));
  const read = readerOf({ cryptogram: solution.answer.parse, answer: keyAnswerOf(solution) });
  const { words, isSolved } = read(withTyped(attemptAt('vigenere', 5), 0, 'tulip')[0]);
  expect([
    words
      .map(({ plain }) => plain)
      .join('')
      .toLowerCase(),
    isSolved,
  ]).toEqual([PLAIN, true]);
});
