import { expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { solveAt } from '../../../src/core/model/fit/solve';
import { contributionsOf } from '../../../src/core/model/shape/contributions';
import {
  devianceResiduals,
  effectLines,
  partialResiduals,
  strongestEffects,
} from '../../../src/core/model/shape/effects';
import { fitOf, tableOf } from '../../support/tables';

// A full grid of a = 0…9, b = 0…4 and two kinds, with each row twice: 1 above the truth, and 1 below.
const truth = (a: number, b: number, isOn: boolean) => 2 * a + b + (isOn ? 3 * a + 5 : 0);
const rows = range(200).map((i) => ({
  a: i % 10,
  b: Math.floor(i / 10) % 5,
  isOn: i % 100 >= 50,
  noise: i < 100 ? 1 : -1,
}));
const lines = rows.map(({ a, b, isOn, noise }) =>
  [a, b, isOn ? 'on' : 'off', truth(a, b, isOn) + noise].join(),
);
const fit = fitOf(tableOf(['a,b,kind,y', ...lines].join('\n')), {
  predictors: ['a', 'b', 'kind'],
  additions: [[{ column: 'a' }, { column: 'kind' }], [{ column: 'b', isCurved: true }]],
});
const solution = solveAt(fit, fit.sample.predictors, 0);
const effects = strongestEffects(fit, solution);
const [ofA, ofKind, ofB] = effects;
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 8));
const linesOf = (effect) => effectLines(fit, solution, effect).map((line) => [...line]);

test('the strongest column comes first, and has a line for each value of its partner', () => {
  expect(effects.map(({ name, partner }) => [name, partner])).toEqual([
    ['a', 'kind'],
    ['kind', 'a'],
    ['b', undefined],
  ]);
  expect(linesOf(ofA)).toEqual(
    [false, true].map((isOn) => near(ofA.x.map((a) => truth(a, 2, isOn)))),
  );
  expect(linesOf(ofKind)).toEqual(
    [0.9, 4.5, 8.1].map((a) => near([truth(a, 2, false), truth(a, 2, true)])),
  );
});

test('a line is the mean prediction over the other columns', () => {
  expect(linesOf(ofB)).toEqual([near(ofB.x.map((b) => b + 9 + 18.5 / 2))]);
});

test('a partial residual is its line plus the noise of its row', () => {
  const dots = partialResiduals(
    ofA,
    effectLines(fit, solution, ofA),
    devianceResiduals(fit, solution),
  );
  expect(dots).toEqual(near(rows.map(({ a, isOn, noise }) => truth(a, 2, isOn) + noise)));
});

test('an addition is as large as the standard deviation of what it contributes', () => {
  const sizes = contributionsOf(fit).map(({ deviation }) => deviation(solution.coefficients));
  expect(sizes).toEqual(near([3 * Math.sqrt(8.25) * 0.5, 0]));
});
