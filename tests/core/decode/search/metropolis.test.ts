import { expect, test } from 'vitest';
import { range, sum } from '../../../../src/core/arrays';
import { anneal } from '../../../../src/core/decode/search/anneal';
import { metropolisStep } from '../../../../src/core/optimize/metropolis';
import { createRandom } from '../../../../src/core/random';

/** A ring, with a local maximum at the start and the best score on the far side. */
const SCORES = [0, -3, -6, -2, 2, -2, -6, -3];

function ringWalker(random, rejectsEarly = false) {
  let [at, trial] = [0, 0];
  return {
    rejectsEarly,
    get score() {
      return SCORES[at];
    },
    copyKey: () => Uint8Array.of(trial),
    propose(mostLoss = Infinity) {
      trial = (at + (random() < 0.5 ? 1 : SCORES.length - 1)) % SCORES.length;
      const gain = SCORES[trial] - SCORES[at];
      return gain < -mostLoss ? -Infinity : gain;
    },
    commit: () => void (at = trial),
    revert: () => void (trial = at),
  };
}

test.each([false, true])(
  'steps sample the Boltzmann distribution (early rejection: %s)',
  (early) => {
    const [steps, temperature] = [200_000, 3];
    const random = createRandom(1, 'ring');
    const walker = ringWalker(random, early);
    const visits = SCORES.map(() => 0);
    for (let step = 0; step < steps; step++) {
      metropolisStep(walker, temperature, random);
      visits[walker.copyKey()[0]]++;
    }
    const weights = SCORES.map((score) => Math.exp(score / temperature));
    weights.forEach((weight, i) =>
      expect(Math.abs(visits[i] / steps - weight / sum(weights))).toBeLessThan(0.015),
    );
  },
);

test('annealing leaves a local maximum that a cold chain stays on', () => {
  for (const seed of range(10)) {
    const random = createRandom(seed, 'ring');
    const bestFrom = (hot) => anneal(ringWalker(random), { hot, cold: 0.1, steps: 2_000 }, random);
    expect([...bestFrom(5), ...bestFrom(0.1)]).toEqual([4, 0]);
  }
});
