import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { fitCurve } from '../../../src/core/model/curve/fit';
import { readEquation } from '../../../src/core/model/curve/formula/equation';
import { Evaluator } from '../../../src/core/model/curve/formula/evaluator';
import { curveNotes } from '../../../src/core/model/curve/notes';
import { prepareCurve, type CurveRequest } from '../../../src/core/model/curve/problem';
import { finish } from '../../../src/core/progress';
import { createRandom, randomNormal } from '../../../src/core/random';
import { everydayCurve } from '../../support/everyday-curves';
import { expectClose } from '../../support/expect';
import { tableOf, tableOfColumns } from '../../support/tables';

const FOLDER = 'tests/reference/curves';
const CASES = Object.entries(JSON.parse(readFileSync(`${FOLDER}/expected.json`, 'utf8')));

function fitted(table, formula: string, more: Partial<CurveRequest> = {}) {
  const problem = prepareCurve(table, { formula, ...more });
  const fit = finish(fitCurve(problem));
  return { ...fit, notes: curveNotes(problem, fit).join(' ') };
}

function noisy(truth: (x: number) => number, noise = 0.05, rows = 40) {
  const [random, x] = [createRandom(1, 'noisy'), range(rows).map((i) => i / 4)];
  return tableOfColumns({
    x,
    y: x.map((at) => truth(at) + noise * randomNormal(random)),
    error: x.map(() => noise),
  });
}

test.each(CASES)(
  '%s gives the reference fit, with no start',
  (file, { model, sse, parameters, standardErrors }) => {
    const fit = fitted(tableOf(readFileSync(`${FOLDER}/${file}`)), model);
    expectClose([fit.sse, ...fit.values], [sse, ...Object.values<number>(parameters)], 1e-4);
    expectClose(fit.standardErrors, Object.values(standardErrors), 1e-4);
    expect(fit).toMatchObject({ reason: 'converged', notes: '' });
  },
);

test('everyday curves are fitted in any units', () => {
  const missed = range(28).filter((seed) => {
    const { formula, x, y, truthSse } = everydayCurve(seed);
    return fitted(tableOfColumns({ x, y }), formula).sse > truthSse;
  });
  expect(missed.length).toBeLessThanOrEqual(1);
});

describe('a formula', () => {
  const columns = ['Time (s)', 'T', 'Cell count', 'max', 'Price ($)'];
  test.each([
    ['Cell count = N0*exp(-k*Time (s))', ['Time (s)'], ['N0', 'k']],
    ['log(cell count) = a + b*time + t*T', ['Time (s)', 'T'], ['a', 'b', 't']],
    ['Price ($) = max(a, max) + e*T² + e^(k T)', ['max', 'T'], ['a', 'e', 'k']],
    ['`Cell count` ~ V_max*T/(K_m + T) + sin(pi*T)', ['T'], ['V_max', 'K_m']],
  ])('%s', (text, predictors, parameters) => {
    expect(readEquation(text, columns)).toMatchObject({ predictors, parameters });
  });

  test.each([
    ['y = a*T', /“y”, on the left, is not a column/],
    ['T = a*erf(max)', /“erf” is not a known function/],
    ['T = a*x', /names no column/],
    ['a*T', /Write the response/],
  ])('%s is refused', (text, message) =>
    expect(() => readEquation(text, columns)).toThrow(message),
  );

  test('takes x and y in either case', () =>
    expect(readEquation('y = a*x', ['X', 'Y']).predictors).toEqual(['X']));

  test('has the derivatives of central differences', () => {
    const { right, parameters } = readEquation(
      'y = a*exp(-b*x)/(1 + x^c) - atan2(a, x)*cos(b)^2 + sqrt(log(x + c))',
      ['x', 'y'],
    );
    const evaluator = new Evaluator(
      right,
      parameters,
      new Map([['x', Float64Array.of(0.5, 2)]]),
      2,
    );
    const at = [1.3, 0.4, 1.7];
    const slopes = at.flatMap((value, j) => {
      const [up, down] = [1e-6, -1e-6].map((h) => [...evaluator.values(at.with(j, value + h))]);
      return up.map((one, i) => (one - down[i]) / 2e-6);
    });
    evaluator.values(at);
    expectClose(
      evaluator.jacobian().flatMap((column) => [...column]),
      slopes,
      1e-7,
    );
  });
});

describe('endings', () => {
  const line = noisy((x) => 2 * x);

  test('a product of parameters is not determined', () => {
    const fit = fitted(line, 'y = a*b*x + c');
    expect(fit).toMatchObject({
      reason: 'undetermined',
      standardErrors: [null, null, expect.any(Number)],
    });
    expect(fit.notes).toContain('do not determine a and b separately');
  });

  test('nor is a plateau that the data never reach', () => {
    expect(fitted(line, 'y = top*x/(half + x)').reason).toBe('undetermined');
  });

  test('a bound, and a fixed value', () => {
    const fit = fitted(line, 'y = a*x + c + d*x^2', {
      bounds: [
        ['c', [1, Infinity]],
        ['d', [0, 0]],
      ],
    });
    expect(fit).toMatchObject({ reason: 'on-bound', values: [expect.any(Number), 1, 0] });
    expect(fit.notes).toContain('c sits on its bound of 1');
  });

  test('a pattern that the formula misses', () => {
    expect(fitted(noisy(Math.sqrt), 'y = a*x + b').notes).toContain('a pattern along “x”');
  });

  test('a second fit that is about as good', () => {
    const twins = noisy((x) => Math.exp(-4 * (x - 3) ** 2) + Math.exp(-4 * (x - 7) ** 2));
    expect(fitted(twins, 'y = h*exp(-4*(x - m)^2)').notes).toContain(
      'A different fit is about as good',
    );
  });

  test('rows where it is undefined are named', () => {
    const { notes } = fitted(tableOf('x,y\n0,1\n1,2\n2,2.7\n3,3.1\n4,3.4'), 'y = a + b*log(x)');
    expect(notes).toContain('line 2, where the formula is undefined');
  });

  test('a poor start does not end in a wrong fit', () => {
    const wave = noisy((x) => Math.sin(3 * x));
    expect(
      fitted(wave, 'y = a*sin(w*x)', {
        starts: [
          ['a', 1],
          ['w', 1],
        ],
      }).values[1],
    ).toBeCloseTo(3, 1);
  });
});

test('known errors give the closed form’s standard error', () => {
  const squares = range(40).reduce((total, i) => total + (i / 4) ** 2, 0);
  const fit = fitted(
    noisy((x) => x),
    'y = a*x',
    { sigma: 'error' },
  );
  expectClose(fit.standardErrors, [0.05 / Math.sqrt(squares)], 1e-10);
});

test('the absolute loss passes through the points, whatever the outliers', () => {
  const table = noisy((x) => 5 * Math.exp(-0.5 * x) + (x === 2 || x === 8 ? 40 : 0), 0);
  expectClose(fitted(table, 'y = a*exp(-k*x)', { loss: 'absolute' }).values, [5, 0.5], 1e-5);
});
