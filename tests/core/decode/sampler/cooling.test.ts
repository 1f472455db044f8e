import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../../../src/core/arrays';
import { applyKey, caesarKey } from '../../../../src/core/decode/ciphers/substitution/key';
import { RULE_IDS } from '../../../../src/core/decode/sampler/rules';
import { Cooling } from '../../../../src/core/decode/sampler/schedules/cooling';
import { contextExperiment } from '../../../support/context';
import { PROSE } from '../../../support/english';

const PLAN = { hot: 8, cold: 2, steps: 1_000, targetScore: -100, confirmations: 3 };

/** Follows a chain that stands at one score all through each fall. */
function follow(scores: number[]) {
  const cooling = new Cooling(PLAN);
  const temperatures = new Map<number, number>();
  let bestScore = -Infinity;
  while (cooling.nextUpdate <= scores.length * PLAN.steps) {
    const steps = cooling.nextUpdate;
    const score = scores[cooling.reheats];
    bestScore = Math.max(bestScore, score);
    cooling.update({ steps, score, bestScore });
    temperatures.set(steps, cooling.temperature);
  }
  return { cooling, temperatures };
}

test('the temperature falls geometrically, and stays down on a good reading', () => {
  const { cooling, temperatures } = follow([-90, -90]);
  expect([temperatures.get(500), temperatures.get(1_000)]).toEqual([4, 1.2]);
  expect(cooling).toMatchObject({ reheats: 0, hasSettled: true, readsWell: true });
});

test('a poor reading is reheated until a good one comes', () => {
  const { cooling, temperatures } = follow([-150, -140, -90, -90]);
  expect([1_000, 2_000, 3_000].map((step) => temperatures.get(step))).toEqual([8, 8, 1.2]);
  expect(cooling).toMatchObject({ reheats: 2, hasSettled: true });
});

test('a poor reading is left alone once enough falls have found it and no better', () => {
  expect(follow([-150, -150, -140, -160, -140]).cooling.hasSettled).toBe(false);
  expect(follow([-150, -150, -140, -160, -140, -140, -140]).cooling).toMatchObject({
    reheats: 5,
    hasSettled: true,
    readsWell: false,
  });
});

test.each(['cipher', 'text'] as const)('under "%s", a message appears and stays', async (rule) => {
  const plain = PROSE.slice(0, PROSE.indexOf(' His daughter'));
  const experiment = await contextExperiment(applyKey(plain, caesarKey(9)));
  const chain = experiment.startChain(rule, 4);
  const { schedule } = chain;
  expect(schedule.coolingSteps).toBeLessThanOrEqual(12_500);
  while (!schedule.readsWell && chain.steps < experiment.plan.steps) chain.advance(50);
  const { reheats } = schedule;
  chain.advance(experiment.plan.steps - chain.steps);
  expect(schedule).toMatchObject({ reheats, hasSettled: true });
  expect(experiment.target.textOf(chain.best.key)).toBe(plain);
  expect(chain.best.score - chain.current().score).toBeLessThan(5);
});

test('a run with reheats is the same however its steps are batched', async () => {
  const experiment = await contextExperiment('qzkx vvjwq pqkzzr mxjq wkpvn', { steps: 400 });
  fc.assert(
    fc.property(
      fc.constantFrom(...RULE_IDS),
      fc.array(fc.nat(500), { maxLength: 8 }),
      (rule, batches) => {
        const [whole, pieces] = [0, 1].map(() => experiment.startChain(rule, 4));
        whole.advance(sum(batches) + batches.length + 400);
        for (const steps of batches) {
          pieces.advance(steps);
          pieces.explainStep();
        }
        pieces.advance(400);
        expect(whole.schedule.reheats).toBeGreaterThan(0);
        const state = (chain) => [chain.current(), chain.best, chain.accepted, chain.schedule];
        expect(state(pieces)).toEqual(state(whole));
      },
    ),
    { numRuns: 20, seed: 1 },
  );
});
