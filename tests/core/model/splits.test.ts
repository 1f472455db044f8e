import { describe, expect, test } from 'vitest';
import { range, sum, valuesAt } from '../../../src/core/arrays';
import { solveAt } from '../../../src/core/model/fit/solve';
import { buildDesign } from '../../../src/core/model/terms/design';
import { classification } from '../../../src/core/model/validation/classification';
import { heldOutPredictions } from '../../../src/core/model/validation/held-out';
import { endsAround, intervalAt } from '../../../src/core/model/validation/intervals';
import { logarithmOffer } from '../../../src/core/model/validation/logarithm';
import { foldsFor } from '../../../src/core/model/validation/splits';
import { finish } from '../../../src/core/progress';
import { createRandom, randomNormal } from '../../../src/core/random';
import { dot } from '../../../src/core/vectors';
import { expectClose } from '../../support/expect';
import { fitOf, tableOfColumns } from '../../support/tables';

const noiseOf = (seed: number) => {
  const random = createRandom(seed, 'splits');
  return (rows: number) => range(rows).map(() => randomNormal(random));
};
const named = (columns: number[][]) => Object.fromEntries(columns.map((one, j) => [`x${j}`, one]));
const walk = (steps: number[]) => steps.map((_, i) => sum(steps.slice(0, i + 1)));

describe('the split that is chosen', () => {
  function chosen(simulate) {
    return range(20).map((seed) => {
      const { x, ...others } = simulate(noiseOf(seed));
      const wishes = { predictors: Object.keys(named(x)), standardize: true };
      return fitOf(tableOfColumns({ ...named(x), ...others }), wishes).split.by;
    });
  }
  const count = (all: string[], by: string) => all.filter((one) => one === by).length;

  test('is by rows for independent ones, though they have times and repeated customers', () => {
    const all = chosen((noise) => {
      const x = range(8).map(() => noise(80));
      const y = noise(80).map((miss, i) => x[0][i] + miss);
      return { x, y, week: range(80), customer: range(80).map((i) => i % 20) };
    });
    expect(count(all, 'rows')).toBeGreaterThanOrEqual(19);
  });

  test('is by time for unrelated random walks', () => {
    const all = chosen((noise) => ({
      x: range(6).map(() => walk(noise(100))),
      y: walk(noise(100)),
      week: range(100),
    }));
    expect(count(all, 'time')).toBeGreaterThanOrEqual(19);
  });

  test('is by group where traits tell subjects apart, with or without a column for them', () => {
    const subjects = (noise) => {
      const eachSix = () => noise(20).flatMap((value) => Array(6).fill(value));
      const y = eachSix().map((value) => value + 0.3 * noise(1)[0]);
      return { x: range(12).map(eachSix), y };
    };
    expect(count(chosen(subjects), 'group')).toBeGreaterThanOrEqual(19);
    const patient = range(120).map((i) => Math.floor(i / 6));
    expect(
      count(
        chosen((noise) => ({ ...subjects(noise), patient })),
        'group',
      ),
    ).toBeGreaterThanOrEqual(19);
  });

  test('is by group under any heading, where each subject’s measurements vary a little', () => {
    const all = chosen((noise) => {
      const subjects = range(120).map((i) => i % 20);
      const measured = () => {
        const own = noise(20);
        return noise(120).map((miss, i) => own[subjects[i]] + 0.1 * miss);
      };
      return { x: range(12).map(measured), y: measured(), Proband: subjects.map((i) => 101 + i) };
    });
    expect(count(all, 'group')).toBeGreaterThanOrEqual(19);
  });

  test('is by time for years that order the table, under any heading', () => {
    const all = chosen((noise) => ({
      x: range(6).map(() => walk(noise(100))),
      y: walk(noise(100)),
      Jahr: range(100).map((i) => 2020 - i),
    }));
    expect(count(all, 'time')).toBeGreaterThanOrEqual(19);
  });
});

describe.each(['squared', 'logistic'] as const)('under the %s loss', (loss) => {
  const noise = noiseOf(1);
  const x = range(3).map(() => noise(90).map((value) => 5 + value));
  const y = noise(90)
    .map((miss, i) => x[0][i] - x[1][i] + 2 * miss)
    .map((value) => (loss === 'squared' ? value : Number(value > 0)));
  const columns = { ...named(x), y, shop: range(90).map((i) => i % 13) };
  const predictors = Object.keys(named(x));
  const rowOf = (i: number) => [1, ...x.map((column) => column[i])];

  test.each([
    ['ridge', 'group'],
    ['ridge', 'time'],
    ['lasso', 'group'],
  ] as const)('%s by %s predicts as fits of each fold’s rows alone do', (penalty, by) => {
    const table = tableOfColumns(columns);
    const fit = fitOf(table, { loss, penalty, predictors, validate: { by, column: 'shop' } });
    const { blockOf, list } = foldsFor(buildDesign(table, fit.choice), fit.split);
    const { lambda } = fit.path[60];
    const predictions = heldOutPredictions(fit, lambda);
    for (const { test: block, train } of list) {
      const [fitted, held] = [train, [block]].map((blocks) =>
        range(90).filter((i) => blocks.includes(blockOf[i])),
      );
      const shops = [fitted, held].map((rows) => rows.map((i) => columns.shop[i]));
      expect(
        shops[0].filter((shop) =>
          by === 'time'
            ? shop >= shops[1][0] && shops[1].every((own) => own <= shop)
            : shops[1].includes(shop),
        ),
      ).toEqual([]);
      const part = Object.fromEntries(
        Object.entries(columns).map(([name, values]) => [name, valuesAt(values, fitted)]),
      );
      const own = fitOf(tableOfColumns(part), { loss, penalty, predictors });
      const { coefficients } = solveAt(own, own.sample.predictors, (lambda * fitted.length) / 90);
      for (const i of held)
        expect(predictions[i]).toBeCloseTo(dot(coefficients, rowOf(i)), loss === 'squared' ? 8 : 1);
    }
  });

  test.each([
    ['ridge', false],
    ['ridge', true],
    ['lasso', false],
    ['lasso', true],
  ] as const)(
    'the path of %s meets the optimality conditions, with the intercept penalized: %s',
    (penalty, penalizeIntercept) => {
      const fit = fitOf(tableOfColumns(columns), { loss, penalty, predictors, penalizeIntercept });
      for (const { lambda, coefficients } of fit.path) {
        const misses = range(90).map((i) => {
          const fitted = dot(coefficients, rowOf(i));
          return y[i] - (loss === 'squared' ? fitted : 1 / (1 + Math.exp(-fitted)));
        });
        coefficients.forEach((value, j) => {
          const pull =
            2 *
            dot(
              misses,
              range(90).map((i) => rowOf(i)[j]),
            );
          const own = j > 0 || penalizeIntercept ? lambda : 0;
          const gap =
            penalty === 'ridge'
              ? pull - 2 * own * value
              : value === 0
                ? Math.max(0, Math.abs(pull) - own)
                : pull - own * Math.sign(value);
          expect(Math.abs(gap)).toBeLessThan(1e-3);
        });
      }
    },
  );
});

test('AUC counts the pairs that are in order, and a tie as half', () => {
  const found = classification(
    Float64Array.of(0, 0, 0, 1, 1),
    Float64Array.of(0.1, 0.4, 0.7, 0.4, 0.9),
  );
  expectClose([found.auc, found.accuracy, found.baseline], [4.5 / 6, 0.6, 0.6], 1e-12);
});

/** Prices whose spread grows with their level, about a line that misses their curve. */
function diamonds(rows: number, seed: number) {
  const noise = noiseOf(seed);
  const x = noise(rows).map((value) => Math.exp(0.5 * value));
  return { x, y: noise(rows).map((miss, i) => x[i] ** 1.6 * Math.exp(0.25 * miss)) };
}

test('in each fifth of the predictions, a 90% interval holds 85 to 95 in 100 new rows', () => {
  const fit = fitOf(tableOfColumns(diamonds(3_000, 1)));
  const [interval, [intercept, slope]] = [intervalAt(fit, 0, 0.9), fit.path[0].coefficients];
  const { x, y } = diamonds(10_000, 2);
  const held = range(10_000)
    .sort((a, b) => x[a] - x[b])
    .map((i) => {
      const [low, high] = endsAround(interval, intercept + slope * x[i]);
      return Number(low <= y[i] && y[i] <= high);
    });
  for (const fifth of range(5))
    expect(
      Math.abs(sum(held.slice(2_000 * fifth, 2_000 * (fifth + 1))) / 2_000 - 0.9),
    ).toBeLessThan(0.05);
});

test('the logarithm is offered only where it predicts better in the response’s own units', () => {
  const offerFor = (columns) => {
    const table = tableOfColumns(columns);
    const fit = fitOf(table);
    return finish(logarithmOffer(buildDesign(table, fit.choice), fit));
  };
  const noise = noiseOf(3);
  const x = noise(300);
  expect(
    offerFor({ x, y: noise(300).map((miss, i) => Math.exp(x[i] + 0.1 * miss)) })?.change,
  ).toEqual({ as: [['y', 'log']] });
  // Skewed too, but straight in its own units.
  expect(offerFor(diamonds(300, 4))).toBeUndefined();
});
