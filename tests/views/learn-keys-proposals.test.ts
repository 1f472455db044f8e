// Holds what Learn's sections on keys and on proposals say.
import { expect, test } from 'vitest';
import { range, sum } from '../../src/core/arrays';
import { applyKey, keyBetween } from '../../src/core/decode/ciphers/substitution/key';
import { lookUp } from '../../src/core/decode/language/lexicon/lexicon';
import { histogram, randomWalk } from '../../src/core/decode/sampler/plane/random-walk';
import { marginalDensity } from '../../src/core/decode/sampler/plane/two-hills';
import { wordScore } from '../../src/core/decode/sampler/scores/chapter';
import { CHAPTER_MESSAGE } from '../../src/state/messages';
import { NEAR_KEY, swapped } from '../../src/views/learn/sections/keys/near-key';
import { contextExperiment } from '../support/context';
import { models } from '../support/english';

const { text, plain } = CHAPTER_MESSAGE;
const mean = (values) => sum(values) / values.length;
const factorial = (n) => (n ? n * factorial(n - 1) : 1);
const chains = (width) => range(40).map((seed) => randomWalk(width, 3_000, seed + 1));
const acceptance = (width) => mean(chains(width).flatMap((moves) => moves.map((m) => +m.accepted)));

test('the opening key is two swaps from the truth', () => {
  expect(applyKey(text, NEAR_KEY)).toBe('pere ms soie saihle text');
  expect(applyKey(text, swapped(swapped(NEAR_KEY, 8, 16), 9, 13))).toBe(plain);
});

test('the words’ scores add up to the score that the chains use', async () => {
  const { target } = await contextExperiment(text, { score: 'chapter' });
  const lexicon = await models.lexicon();
  const scoreOf = (word) => wordScore(lexicon, lookUp(lexicon, word));
  for (const reading of [plain, applyKey(text, NEAR_KEY)])
    expect(sum(reading.split(' ').map(scoreOf))).toBeCloseTo(
      target.scoreOf(keyBetween(text, reading)),
    );
  expect(scoreOf('saihle')).toBeCloseTo(-36.0, 1);
});

test('the counts of keys', () => {
  expect(factorial(26) / 1e26).toBeCloseTo(4, 1);
  expect(factorial(26) / 1e9 / (365.25 * 86_400) / 1e9).toBeCloseTo(12.8, 1);
  expect(new Set(plain.replaceAll(' ', '')).size).toBe(12);
  expect(factorial(14) / 1e9).toBeCloseTo(87, 0);
});

test('a long chain has the mixture’s moments, and its histogram the marginal’s shape', () => {
  const moves = randomWalk(3, 300_000, 1);
  const moment = (of) => mean(moves.map(({ from }) => of(...from)));
  // Each is the weighted sum of the two normals' own moments, worked by hand.
  expect(Math.abs(moment((x) => x) + 0.2)).toBeLessThan(0.06);
  expect(Math.abs(moment((_, y) => y) + 0.1)).toBeLessThan(0.04);
  expect(Math.abs(moment((x) => x * x) - 5.756)).toBeLessThan(0.08);
  expect(Math.abs(moment((_, y) => y * y) - 2.081)).toBeLessThan(0.05);
  expect(Math.abs(moment((x, y) => x * y) - 2.45)).toBeLessThan(0.05);
  histogram(moves, -6, 0.4, 30).forEach((height, bin) =>
    expect(Math.abs(height - marginalDensity(-5.8 + 0.4 * bin))).toBeLessThan(0.01),
  );
});

test('timid chains accept over 90%, bold ones under 1%, and width 3 about a fifth', () => {
  expect(acceptance(0.1)).toBeGreaterThan(0.9);
  expect(acceptance(30)).toBeLessThan(0.01);
  expect(Math.abs(acceptance(3) - 0.2)).toBeLessThan(0.02);
});

test('timid chains usually miss the second hill, and width 3 fits far better than either end', () => {
  const missed = chains(0.1).filter((moves) => moves.every(({ from }) => from[0] < 2));
  expect(missed.length).toBeGreaterThan(20);
  const misfit = (moves) =>
    sum(histogram(moves, -6, 0.4, 30).map((h, i) => Math.abs(h - marginalDensity(0.4 * i - 5.8))));
  const [timid, middling, bold] = [0.1, 3, 30].map((width) => mean(chains(width).map(misfit)));
  expect(3 * middling).toBeLessThan(Math.min(timid, bold));
});
