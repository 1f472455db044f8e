import { describe, expect, it } from 'vitest';
import { range, sum } from '../../../src/core/arrays';
import { createRandom } from '../../../src/core/random';
import { compare } from './compare';
import { count, fixed, ratio, share } from './measurement';

const failures = (trials: number, trial: () => string) =>
  sum(range(trials).map(() => Number(trial() === 'worse')));

describe('shares', () => {
  const before = range(300).map((i) => i < 270);
  const changed = (lost: number, won: number) =>
    share(before.map((right, i) => (right ? i >= lost : i < 270 + won)));

  // McNemar's statistic is (lost − won) / √(lost + won).
  it.each([
    [0, 0, 'same'],
    [9, 0, 'same'],
    [10, 0, 'worse'],
    [20, 12, 'same'],
    [30, 10, 'worse'],
    [0, 10, 'better'],
  ])('with %i texts lost and %i won are %s', (lost, won, change) => {
    expect(compare(changed(lost, won), share(before), 'higher')).toBe(change);
  });

  it('pass when hard texts fall either way by chance, and fail when they get harder', () => {
    const random = createRandom(1, 'shares');
    const run = (chance: number) => share(range(300).map((i) => i >= 60 || random() < chance));
    expect(failures(1_000, () => compare(run(0.6), run(0.6), 'higher'))).toBeLessThan(6);
    expect(failures(1_000, () => compare(run(0.15), run(0.6), 'higher'))).toBeGreaterThan(950);
  });

  it('are not decided by the wrong letters of one text', () => {
    const wrong = (of: (i: number) => number) => share(range(100).map(of));
    const none = wrong(() => 0);
    expect(
      compare(
        wrong((i) => Number(i === 0)),
        none,
        'lower',
      ),
    ).toBe('same');
    expect(
      compare(
        wrong((i) => (i < 20 ? 0.05 : 0)),
        none,
        'lower',
      ),
    ).toBe('worse');
  });

  it('of different sizes are compared on the texts that they share', () => {
    const right = (hits: number) => share(range(100).map((i) => i < hits));
    expect(compare(right(100), share(before), 'higher')).toBe('same');
    expect(compare(right(90), share(before), 'higher')).toBe('worse');
  });

  it('leave out a text that either does not count', () => {
    const fewer = share(before.map((right, i) => (i < 200 ? null : right)));
    expect(fewer.value).toBe(70);
    expect(compare(fewer, share(before), 'higher')).toBe('same');
  });
});

describe('ratios of times', () => {
  const random = createRandom(1, 'times');
  /** On a machine up to five times slower, with each round up to a fifth slower again. */
  function run(cost: number) {
    const slowness = 1 + 4 * random();
    const rounds = (ms: number) => range(5).map(() => ms * slowness * (1 + 0.2 * random()));
    return ratio(rounds(cost), rounds(40));
  }

  it('pass on any machine, and fail when the work doubles', () => {
    expect(failures(100, () => compare(run(100), run(100), 'lower'))).toBe(0);
    expect(failures(100, () => compare(run(200), run(100), 'lower'))).toBe(100);
  });

  it('are allowed more where the rounds spread more', () => {
    const against = (times: number[]) => ratio(times, [10, 10, 10, 10, 10]);
    const before = against([99, 100, 100, 100, 101]);
    expect(compare(against([149, 150, 150, 150, 151]), before, 'lower')).toBe('worse');
    expect(compare(against([90, 100, 150, 220, 260]), before, 'lower')).toBe('same');
  });
});

it('gives counts Poisson noise, and fixed figures their tolerance', () => {
  expect(compare(count(6), count(2), 'lower')).toBe('same');
  expect(compare(count(20), count(2), 'lower')).toBe('worse');
  expect(compare(fixed(40), fixed(39), 'lower')).toBe('worse');
  expect(compare(fixed(13.6, 0.5), fixed(14), 'higher')).toBe('same');
  expect(compare(fixed(13.4, 0.5), fixed(14), 'higher')).toBe('worse');
});

it('takes a figure that could not be computed as worse', () => {
  expect(compare(share([]), share([true]), 'higher')).toBe('worse');
  expect(compare(fixed(NaN), fixed(1), 'lower')).toBe('worse');
});
