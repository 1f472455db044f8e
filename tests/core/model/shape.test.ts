import { describe, expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { predictAt } from '../../../src/core/model/fit/predict';
import { solveAt } from '../../../src/core/model/fit/solve';
import { encodeRow, inputsOf } from '../../../src/core/model/prediction/new-row';
import { fitBestShape, fitModel } from '../../../src/core/model/shape/fit';
import { additionName } from '../../../src/core/model/terms/addition';
import { completeChoice, type Wishes } from '../../../src/core/model/terms/auto/choice';
import { buildDesign } from '../../../src/core/model/terms/design';
import { splineAt, splinesOf } from '../../../src/core/model/terms/spline';
import { fitDesign, type Fit } from '../../../src/core/model/validation/fit';
import { heldOutAt } from '../../../src/core/model/validation/held-out';
import { finish } from '../../../src/core/progress';
import { createRandom, randomNormal } from '../../../src/core/random';
import { tableOf } from '../../support/tables';

type Truth = (x: number[], isSmoker: boolean, noise: number) => number | string;

/** Six uniform columns, a to f, and a category. A few of f's cells are gaps. */
function modelOf(rows: number, truth: Truth, wishes: Wishes = {}, seed = 1) {
  const random = createRandom(seed, 'shape');
  const lines = range(rows).map((row) => {
    const [x, isSmoker] = [range(6).map(() => 4 * random() - 2), random() < 0.4];
    const y = truth(x, isSmoker, randomNormal(random));
    return [...x.slice(0, 5), row % 20 ? x[5] : '', isSmoker ? 'yes' : 'no', y].join();
  });
  const table = tableOf(['a,b,c,d,e,f,smoker,y', ...lines].join('\n'));
  const { choice } = completeChoice(table, { auto: true, response: 'y', ...wishes });
  return [buildDesign(table, choice), choice] as const;
}

const namesIn = ({ choice }: Fit) => choice.additions?.map(additionName).sort() ?? [];
const bestOf = (fit: Fit) => fit.path[fit.best].lambda;
const r2Of = (fit: Fit) => heldOutAt(fit, bestOf(fit)).r2!;

function predict(fit: Fit, cells: Record<string, string | number>) {
  const { predictors } = fit.sample;
  const { row } = encodeRow(predictors, inputsOf(predictors), ({ name }) => ({
    cell: String(cells[name] ?? 0),
    value: Number(cells[name] ?? 0),
  }));
  return predictAt(fit, solveAt(fit, predictors, bestOf(fit)), row!)[0];
}

const bent = (x: number[], isSmoker: boolean) => x[0] ** 2 + 2 * x[1] * Number(isSmoker);
const noisy: Truth = (x, isSmoker, noise) => bent(x, isSmoker) + 0.5 * noise;

describe('the search for a shape', () => {
  test.each(['ridge', 'lasso'] as const)('finds a curve and a product under %s', (penalty) => {
    const fit = finish(fitBestShape(...modelOf(600, noisy, { penalty })));
    expect(namesIn(fit)).toEqual(['b × smoker', 'curve in a']);
    expect(heldOutAt(fit, bestOf(fit)).rmse).toBeCloseTo(0.5, 1);
    expect(Math.abs(predict(fit, { a: 1.5, b: 1, smoker: 'yes' }) - 4.25)).toBeLessThan(0.25);
    expect(Math.abs(predict(fit, { a: 0, b: 1, smoker: 'no' }))).toBeLessThan(0.25);
  });

  test('finds them in the log odds', () => {
    const truth: Truth = (x, is, noise) => (bent(x, is) + noise > 1.3 ? 'yes' : 'no');
    const fit = finish(fitBestShape(...modelOf(800, truth)));
    expect(fit.loss).toBe('logistic');
    expect(namesIn(fit)).toEqual(expect.arrayContaining(['b × smoker', 'curve in a']));
  });

  test.each<[string, Truth]>([
    ['linear', (x, is, noise) => x[0] - 2 * x[1] + Number(is) + noise],
    ['noise', (_x, _is, noise) => noise],
    ['skewed noise', (x, _is, noise) => x[0] + Math.exp(noise)],
  ])('offers nothing for 9 in 10 tables that are %s', (_, truth) => {
    const fits = range(20).map((seed) =>
      finish(fitBestShape(...modelOf(80 + 20 * seed, truth, {}, seed))),
    );
    expect(fits.filter((fit) => namesIn(fit).length > 0).length).toBeLessThanOrEqual(2);
  });

  test('a prediction far outside the data grows no faster than a line', () => {
    const fit = finish(fitBestShape(...modelOf(600, noisy)));
    const [near, far, farther] = [10, 20, 30].map((a) => predict(fit, { a, smoker: 'no' }));
    expect(farther - far).toBeCloseTo(far - near, 8);
    expect(Math.abs(farther)).toBeLessThan(10);
  });

  test('the held-out figure pays for the choosing', () => {
    const weak: Truth = (x, _is, noise) => 0.3 * (x[0] * x[1] + x[2] * x[3] + x[0] * x[4]) + noise;
    const additions = ['ab', 'cd', 'ae'].map((pair) => [...pair].map((column) => ({ column })));
    const gaps = range(6).map((seed) => {
      const model = modelOf(120, weak, { additions }, seed);
      return r2Of(finish(fitDesign(...model))) - r2Of(finish(fitModel(...model)));
    });
    expect(gaps.reduce((a, b) => a + b) / gaps.length).toBeGreaterThan(0.01);
  });

  test('what the user has removed is in no fold', () => {
    const model = modelOf(600, noisy, { additions: [[{ column: 'a', isCurved: true }]] });
    expect(r2Of(finish(fitModel(...model)))).toBeCloseTo(r2Of(finish(fitDesign(...model))), 1);
  });
});

test('a spline has no trend of its own, and no curvature at its ends', () => {
  const values = range(300).map((i) => Math.exp(i / 100));
  const splines = splinesOf(values);
  expect(splines).toHaveLength(4);
  for (const spline of splines) {
    const at = (x: number) => splineAt(spline, x);
    expect(values.reduce((total, x) => total + at(x), 0)).toBeCloseTo(0, 8);
    expect(values.reduce((total, x) => total + x * at(x), 0)).toBeCloseTo(0, 7);
    const [last, h] = [values[299], 1e-3];
    expect((at(last) - 2 * at(last - h) + at(last - 2 * h)) / h ** 2).toBeCloseTo(0, 3);
  }
});
