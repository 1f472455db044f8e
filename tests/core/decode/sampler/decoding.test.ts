import { expect, test } from 'vitest';
import { range } from '../../../../src/core/arrays';
import { createRandom } from '../../../../src/core/random';
import { judgeDecoding } from '../../../../src/core/decode/sampler/seeds/decoding';
import { medianWithInterval, signTest } from '../../../../src/core/decode/sampler/seeds/intervals';
import { summarizeSeeds } from '../../../../src/core/decode/sampler/seeds/seed-summary';
import { verdictOn } from '../../../../src/figures/decode/seeds/verdict';

const GOAL = { letters: [0, 1], tolerance: 0 };

/** A step of 0 is a run that fails. */
const seedsOf = (steps, count = 200) =>
  range(count).map((seed) =>
    steps(seed).map((step, i) => ({
      rule: ['cipher', 'text'][i],
      seed,
      bestScores: [i],
      letters: step ? [0, 1] : [1, 0],
      bestStep: step || 1,
    })),
  );
const judged = (seeds) =>
  judgeDecoding(
    [0, 1].map((i) => seeds.map((runs) => runs[i])),
    GOAL,
  );
const said = (seeds, name = 'True text') => verdictOn(summarizeSeeds(seeds), { name, goal: GOAL });

test('the sign test and the interval of a median match the binomial tables', () => {
  expect(signTest(2, 8)).toBeCloseTo((2 * (1 + 10 + 45)) / 1024, 12);
  expect(signTest(0, 0)).toBe(1);
  const ranks = (count) => medianWithInterval(range(count).map((i) => count - i));
  expect(ranks(100)).toEqual({ median: 50.5, interval: [40, 61] });
  expect([5, 6, 20].map((count) => ranks(count).interval)).toEqual([null, [1, 6], [6, 15]]);
});

test('the rule that decodes more often need not be the one that decodes sooner', () => {
  const seeds = seedsOf((seed) => [seed < 100 ? 10 : 0, 1000 + seed]);
  expect(judged(seeds)).toMatchObject({
    rules: [
      { share: 0.5, step: { median: 10 } },
      { share: 1, step: { median: 1099.5 } },
    ],
    often: { leader: 'text', wins: 100, losses: 0, isWithinNoise: false },
    soon: { leader: 'cipher', wins: 100, losses: 0, isWithinNoise: false },
  });
  const { headline, details } = said(seeds, 'Solver’s answer');
  expect(headline).toMatch(/text” decodes more often .*cipher” gets there sooner/);
  expect(details[0]).toContain(
    'the solver’s answer in 50.0% of runs (95% interval 43.1% to 56.9%)',
  );
});

test('between equal rules, a winner is seldom named', () => {
  const random = createRandom(1, 'duels');
  const step = () => (random() < 0.7 ? 1 + random() : 0);
  const results = range(500).map(() => judged(seedsOf(() => [step(), step()])));
  for (const duel of ['often', 'soon']) {
    const alarms = results.filter((result) => !result[duel].isWithinNoise).length / results.length;
    expect(alarms).toBeGreaterThan(0.01);
    expect(alarms).toBeLessThan(0.07);
  }
});

test('where no run decodes, the verdict says so and compares scores', () =>
  expect(said(seedsOf(() => [0, 0])).headline).toMatch(
    /^No run decodes to the true text\. .*text” did better on score/,
  ));

test('no winner is named before every seed is in', () =>
  expect(said(seedsOf(() => [0, 5], 100)).headline).toMatch(/^So far/));
