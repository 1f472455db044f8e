import { expect, test } from 'vitest';
import { allTie, rankRuns } from '../../src/core/decode/sampler/seeds/seed-summary';
import { arithmeticOf } from '../../src/figures/decode/step/arithmetic';
import { searchEnd } from '../../src/figures/decode/trace/trace-series';

const STEP = { before: { score: -10, temperature: 2 }, proposedScore: -12, logCorrection: 0 };

test('a step is written out so that it can be checked by hand', () => {
  expect(arithmeticOf({ ...STEP, draw: 0.5, accepted: false })).toEqual({
    scores: '−10.00 now, −12.00 proposed: Δ = −2.00',
    ratio: 'exp(−2.00 / 2) = 0.3679',
    draw: '0.5000, at random from 0 to 1',
    reason: 'the draw is above the ratio',
  });
  expect(arithmeticOf({ ...STEP, logCorrection: Math.log(3), accepted: true })).toMatchObject({
    ratio: 'exp(−2.00 / 2) × 3 (Hastings factor) = 1.1036',
    draw: 'None is needed',
  });
});

test('the axis ends soon after the last chain reaches the goal, and follows a search until then', () => {
  const chain = (step, score) => ({ phase: 'cooling', best: { step, score } });
  const race = {
    coolingSteps: 15_000,
    step: 9_000,
    chains: [chain(2_000, -50), chain(4_000, -50)],
  };
  expect(searchEnd(race, 250_000, -50)).toBe(4_800);
  expect(searchEnd(race, 250_000, -40)).toBeGreaterThanOrEqual(9_000);
});

test('runs that tie in score are ranked by step', () => {
  const run = (score, bestStep) => ({ bestScores: [score], bestStep });
  const runs = [run(-5 + 1e-12, 300), run(-5, 100), run(-6, 10)];
  expect(rankRuns(runs).map(({ bestStep }) => bestStep)).toEqual([100, 300, 10]);
  expect([allTie(runs), allTie(runs.slice(0, 2))]).toEqual([false, true]);
});
