import { expect, test } from 'vitest';
import { sum } from '../../src/core/arrays';
import { levelEllipse } from '../../src/core/optimize/level-ellipse';
import { ridgeProblem } from '../../src/core/model/problems/ridge';
import { EXAMPLES } from '../../src/core/model/examples/examples';
import { simulatePeople } from '../../src/core/model/examples/heights-weights';
import { DEFAULT_DRAW, simulateCurve, trueCurve } from '../../src/core/model/examples/noisy-curve';
import { solveRidge } from '../../src/core/model/fit/penalties/ridge/ridge';
import { errorSplitter } from '../../src/core/model/validation/bias-variance';
import { equationOf } from '../../src/figures/bowl/equation';
import { weightAt } from '../../src/figures/bowl/line';
import { chapterFit, fitOf, tableOf } from '../support/tables';

const people = simulatePeople();
const fit = chapterFit();

test('the text has the right people and the right lines', () => {
  expect(people).toHaveLength(10_000);
  expect(people.filter(({ height }) => height < 48)).toEqual([]);
  expect([0, 1].map((lambda) => equationOf(solveRidge(fit, lambda).coefficients))).toEqual([
    'weight = −350.74 + 7.72 × height',
    'weight = −340.57 + 7.56 × height',
  ]);
});

test('the bowl is as high as the squared misses of the line that is drawn', () => {
  const misses = people.map(
    ({ height, weight }) => weight - weightAt([2, 180], fit.scaling.means[1], height),
  );
  const error = sum(misses.map((miss) => miss ** 2));
  expect(ridgeProblem(fit, 0).plane.height([2, 180]) / error).toBeCloseTo(1, 9);
});

test.each([0, 1, 10_000])('a ring joins lines with one objective, at λ = %d', (lambda) => {
  const { plane, value } = ridgeProblem(fit, lambda);
  const { variables, objective } = solveRidge(fit, lambda);
  for (const point of levelEllipse(plane.height, plane.project(variables), 1e6))
    expect(value(plane.startAt(point)) - objective).toBeCloseTo(1e6, 0);
});

test('on the curve, λ trades variance for bias, and the best is in between', () => {
  const curve = fitOf(tableOf(simulateCurve(DEFAULT_DRAW)), EXAMPLES.curve.choice);
  expect([curve.rows, curve.terms.length + 1]).toEqual([18, 13]);
  const splitAt = errorSplitter(curve, trueCurve, DEFAULT_DRAW.noise);
  const splits = curve.path.map(({ lambda }) => splitAt(lambda));
  const variances = splits.map(({ variance }) => variance);
  expect(variances).toEqual(variances.toSorted((a, b) => b - a));
  const [best] = splits.toSorted((a, b) => a.total - b.total);
  const last = splits[splits.length - 1];
  expect(best.total).toBeLessThan(Math.min(splitAt(1e-6).total, last.total));
  expect(last.biasSquared).toBeGreaterThan(best.biasSquared);
});
