import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range, sum } from '../../../../src/core/arrays';
import { CIPHERS } from '../../../../src/core/decode/ciphers';
import { viterbi } from '../../../../src/core/decode/solver/parts/viterbi';
import { inFives } from '../../../support/cipher-kinds';
import { lettersOf } from '../../../support/context';
import { answerFor, LONG_PROSE, PROSE } from '../../../support/english';

const { substitution, vigenere } = CIPHERS;
const inEnglish = (text, more = {}) => answerFor(text, { language: 'en', ...more });
const textsOf = ({ best, parts }) => parts.map(({ span }) => best.text.slice(...span));
const keysOf = ({ parts }) => parts.map(({ stages }) => stages.at(-1)?.key);
const without = (text, at) => text.slice(0, at) + text.slice(at + 1);

test('Viterbi’s path scores as much as the best of all paths', () => {
  const [STATES, PLACES, COST] = [3, 6, 2];
  const row = fc.array(fc.integer({ min: -4, max: 4 }), { minLength: PLACES, maxLength: PLACES });
  const paths = range(STATES ** PLACES).map((code) =>
    range(PLACES).map((at) => Math.floor(code / STATES ** at) % STATES),
  );
  fc.assert(
    fc.property(fc.tuple(row, row, row), (gains) => {
      const scoreOf = (path) =>
        sum(path.map((state, at) => gains[state][at] - (state === path[at - 1] ? 0 : COST)));
      const runs = viterbi(
        gains.map((own) => Float32Array.from(own)),
        () => COST,
      );
      const found = runs.flatMap(({ state, start, end }) => Array(end - start).fill(state));
      expect(scoreOf(found)).toBe(Math.max(...paths.map(scoreOf)));
    }),
    { seed: 1, numRuns: 50 },
  );
});

test.each([20, 150, 285])(
  'a letter that is lost at %i of a Vigenère costs only that letter',
  async (at) => {
    const plain = lettersOf(LONG_PROSE).slice(0, 300);
    const answer = await inEnglish(inFives(without(vigenere.encipher(plain, 'lantern'), at)));
    expect(lettersOf(answer.best.text)).toContain(plain.slice(0, at - 2));
    expect(lettersOf(answer.best.text)).toContain(plain.slice(at + 3));
    expect(keysOf(answer)).toEqual(['lantern', 'lantern']);
    expect(answer.parts[1].finding).toMatch(/^One letter is missing near/);
  },
);

test('a given key finds its place again after an extra letter', async () => {
  const ciphertext = vigenere.encipher(lettersOf(PROSE), 'lantern');
  const text = `${ciphertext.slice(0, 100)}q${ciphertext.slice(100)}`;
  const { best, parts } = await inEnglish(text, { cipher: 'vigenere', key: 'lantern' });
  expect(lettersOf(best.text)).toContain(lettersOf(PROSE).slice(102));
  expect(parts[1].finding).toMatch(/^There is one letter too many near/);
});

test('puzzles of different kinds in one paste come back each with its own key', async () => {
  const lines = [
    'The ship came in before the storm had reached the coast.',
    PROSE.slice(0, 162),
    'Bring the maps to the old mill tonight',
  ];
  const answer = await inEnglish(
    [substitution.encipher(lines[0], '7'), vigenere.encipher(lines[1], 'owl'), btoa(lines[2])].join(
      '\n',
    ),
  );
  expect(textsOf(answer).map((text) => text.trim())).toEqual(lines.map((line) => line.trim()));
  expect(answer.parts.map(({ stages }) => stages.map(({ name }) => name))).toEqual([
    ['substitution'],
    ['vigenere'],
    ['base64'],
  ]);
  expect(answer.plausibility).toBe('good');
});

test('a stretch that nothing reads is marked, and the whole is not good', async () => {
  const alphabet = 'QXJZVKWFBPGYMCULDHRSNIOATE';
  const answer = await inEnglish(
    substitution.encipher(`${PROSE} ${alphabet} ${LONG_PROSE}`, 'zebra'),
  );
  expect(answer.plausibility).toBe('weak');
  expect(answer.parts.map(({ plausibility }) => plausibility)).toEqual(['good', 'poor', 'good']);
  expect(textsOf(answer)[1]).toContain(alphabet.slice(2, 14));
  expect(answer.best.text).toContain(LONG_PROSE);
});

test('names and an address do not cut a message', async () => {
  const plain = `Write to Zbigniew Kowalczyk in Szczecin. ${PROSE} See https://example.org/xqzvkwjjfhgd`;
  const { parts, plausibility } = await inEnglish(substitution.encipher(plain, '0'));
  expect([parts, plausibility]).toEqual([undefined, 'good']);
});
