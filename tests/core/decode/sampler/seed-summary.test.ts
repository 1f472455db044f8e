import { expect, test } from 'vitest';
import { range } from '../../../../src/core/arrays';
import { shareInterval } from '../../../../src/core/decode/sampler/seeds/intervals';
import { summarizeSeeds } from '../../../../src/core/decode/sampler/seeds/seed-summary';
import { createRandom, randomNormal } from '../../../../src/core/random';
import { expectClose } from '../../../support/expect';

const seedsOf = (count, scores) =>
  range(count).map((seed) =>
    scores(seed).map((score, i) => ({
      rule: ['cipher', 'text'][i],
      seed,
      bestScores: [score],
      acceptance: 0,
    })),
  );

test("Wilson's interval matches statsmodels", () => {
  expectClose(shareInterval(10, 200), [0.027383, 0.089578], 1e-4);
});

test('the band, the share and the verdict follow from the runs, in any order', () => {
  const runs = seedsOf(101, (seed) => [seed, seed - 5]);
  const { rules, lead } = summarizeSeeds(runs);
  expect(rules[0].band).toEqual([{ low: 10, median: 50, high: 90 }]);
  expect(rules.map(({ reached }) => reached)).toEqual([1 / 101, 0]);
  expect(lead).toMatchObject({ leader: 'cipher', gap: 5, isWithinNoise: false });
  expect(summarizeSeeds(runs.toReversed())).toEqual(summarizeSeeds(runs));
});

test('between equal rules, a winner is named about one time in twenty', () => {
  const random = createRandom(1, 'verdict');
  const verdicts = range(600).map(
    () => summarizeSeeds(seedsOf(200, () => [randomNormal(random), randomNormal(random)])).lead,
  );
  const falseAlarms = verdicts.filter((verdict) => !verdict.isWithinNoise).length / verdicts.length;
  expect(Math.abs(falseAlarms - 0.05)).toBeLessThan(0.025);
});
