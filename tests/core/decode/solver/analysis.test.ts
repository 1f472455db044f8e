import { expect, test } from 'vitest';
import { remarksOn, toJson } from '../../../../src/cli/decode/solve';
import { range, sum } from '../../../../src/core/arrays';
import { CIPHERS } from '../../../../src/core/decode/ciphers';
import { LATIN } from '../../../../src/core/decode/language/alphabet';
import { readSymbols } from '../../../../src/core/decode/message/reading/many-symbols';
import { readMessage } from '../../../../src/core/decode/message/reading/read-message';
import { analysisOf } from '../../../../src/core/decode/solver/analysis';
import {
  coincidenceAt,
  coincidenceNoise,
} from '../../../../src/core/decode/solver/analysis/coincidence';
import { createRandom, randomIndex } from '../../../../src/core/random';
import { randomKey } from '../../../support/cipher-kinds';
import { lettersOf } from '../../../support/context';
import { answerFor, english, LONG_PROSE, PROSE } from '../../../support/english';

const language = await english('quick');
const analyse = (text: string) => analysisOf(readMessage(text, LATIN), language);
const PLAIN = lettersOf(PROSE + LONG_PROSE);
const random = createRandom(1, 'analysis');

test('the alphabet, k times over, has an index of (k − 1)/(26k − 1), and of 1 at a period of 26', () => {
  const { counts, coincidence, periods } = analyse(`${LATIN.toUpperCase()}, `.repeat(10));
  expect(counts).toEqual(Object.fromEntries([...LATIN].map((letter) => [letter, 10])));
  expect(coincidence).toBeCloseTo(9 / 259, 14);
  expect(periods.map(({ period }) => period)).toEqual(range(41).slice(1));
  expect(periods[25].coincidence).toBe(1);
  // Each column has two letters, ten times each.
  expect(periods[12].coincidence).toBeCloseTo(9 / 19, 14);
});

test('columns of unequal length count by their pairs', () => {
  // The columns are 0 0 1 and 2 2: one pair of three matches, and one of one.
  expect(coincidenceAt(Uint8Array.of(0, 2, 0, 2, 1), 2)).toEqual({
    period: 2,
    coincidence: 2 / 4,
    pairs: 4,
  });
});

test.each([1, 2])('the noise at period %i is that over every text of six symbols', (period) => {
  const shares = [0.6, 0.3, 0.1];
  const texts = range(3 ** 6).map((n) => Uint8Array.from(n.toString(3).padStart(6, '0'), Number));
  const squaredErrors = texts.map(
    (text) =>
      text.reduce((chance, symbol) => chance * shares[symbol], 1) *
      (coincidenceAt(text, period).coincidence - 0.46) ** 2,
  );
  expect(coincidenceNoise(shares, 6, period)).toBeCloseTo(Math.sqrt(sum(squaredErrors)), 12);
});

const drawn = (letters: string) =>
  range(600)
    .map(() => letters[randomIndex(random, letters.length)])
    .join('');

test.each([
  ['a transposition', CIPHERS.columnar.encipher(PLAIN, 'zebras')],
  ['one cipher alphabet', CIPHERS.substitution.encipher(PLAIN, '7')],
  ['a period of 7,', CIPHERS.vigenere.encipher(PLAIN, 'thunder')],
  ['flatter than in English but not random', CIPHERS.playfair.encipher(PLAIN, 'harbour')],
  ['as flat as those of random letters', drawn(LATIN)],
  // These have the index of English.
  ['as flat as those of random letters', drawn(LATIN.slice(0, 15))],
  ['several letters for each letter', drawn('adfgx')],
  ['too short', CIPHERS.vigenere.encipher(PLAIN.slice(0, 24), 'thunder')],
  ['it has 1 letter.', 'q'],
])('the counts suggest “%s”', (wanted, text) => {
  expect(analyse(text).suggestion).toContain(wanted);
});

test('more symbols than letters are all counted, and held against as many random ones', () => {
  const numbers = range(900).map(() => 10 + randomIndex(random, 60));
  const message = readSymbols({ text: numbers.join(' '), clues: [] }, false);
  const { counts, expected, suggestion } = analysisOf(message, language);
  expect(counts[69]).toBe(numbers.filter((number) => number === 69).length);
  expect([sum(Object.values(counts)), expected.random]).toEqual([900, 1 / 60]);
  expect(suggestion).toContain('several numbers for each letter');
});

test('short random texts are seldom said to show a pattern', () => {
  const claims = range(400)
    .map((i) => analyse(randomKey(random, 10 + (i % 100))).suggestion)
    .filter((suggestion) => !/too short|as flat as/.test(suggestion));
  expect(claims.length).toBeLessThanOrEqual(8);
});

test('the command gives the analysis of an unsolved message, and of no other', async () => {
  const text = 'xq zvk wpfj qqxz kjv bnmq zzkx wvq pfjk xqzv kwpq jjzx vbnq mzkw';
  const answer = await answerFor(text, { language: 'en' });
  const { analysis } = JSON.parse(toJson(answer, 0));
  const letters = [...lettersOf(text)];
  const matches = letters.flatMap((a, i) => letters.slice(0, i).filter((b) => a === b)).length;
  expect(Object.keys(analysis)).toEqual(['counts', 'coincidence', 'periods']);
  expect(analysis.counts.q).toBe(8);
  expect(analysis.coincidence).toBeCloseTo(matches / ((51 * 50) / 2), 14);
  expect(remarksOn(answer, { text, clues: [] })).toEqual([
    expect.stringContaining(answer.unsolved.analysis.suggestion),
  ]);
  expect(JSON.parse(toJson(await answerFor(PROSE), 0))).not.toHaveProperty('analysis');
});
