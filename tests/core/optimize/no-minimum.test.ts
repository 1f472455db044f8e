import { expect, test } from 'vitest';
import { createProblem } from '../../../src/core/model/problems';
import { run } from '../../support/optimizers';

const reasonsOn = (formula, methods = ['newton-cg-hessian', 'bfgs']) =>
  methods.map((method) => run(createProblem({ id: 'formula', formula }), method).reason);

test.each([
  'e^x + y^2',
  'log(1+exp(-x)) + y^2',
  'tanh(x) + y^2',
  'exp(-x^2) + y^2',
  'e^(x+y) + (x-y)^2',
  'e^x + 1e6y^2 + 7',
  'x e^-x + y^2',
  'e^x + y^2 + z^2',
])('%s has no minimum ahead', (formula) =>
  expect(reasonsOn(formula)).toEqual(['no-minimum', 'no-minimum']),
);

test.each([
  ['1/x + y^2', 'bfgs', 'no-minimum'],
  ['(xy-1)^2 + x^2', 'newton-cg', 'no-minimum'],
  ['e^x + (y-z)^2', 'newton-cg', 'no-minimum'],
  ['e^x + (y-z)^2', 'nelder-mead', 'no-minimum'],
  ['log|x^2-2| + y^2', 'nelder-mead', 'no-minimum'],
  ['y^2 e^x', 'bfgs', 'converged'],
  ['sqrt(x) + y^2', 'nelder-mead', 'edge'],
])('%s by %s is %s', (formula, method, reason) =>
  expect(reasonsOn(formula, [method])).toEqual([reason]),
);

test.each([
  ['log(1+e^(-x-y)) + log(1+e^(-2x+y))', 'newton-cg', [-3.1, -3.1]],
  ['e^x + (y-z)^2', 'nelder-mead', [0.1, 3.3, 1.44]],
])('%s has no minimum where rounding makes it level', (formula, method, start) =>
  expect(run(createProblem({ id: 'formula', formula }), method, start).reason).toBe('no-minimum'),
);

test.each([
  'x^4 + y^4',
  'max(0,x)^2 + y^2',
  'max(0,x) + y^2',
  'x^1.5 + y^2',
  '(y-e^x)^2',
  'y^2 e^x + z^2',
  '(x+y+z-1)^2',
  '|x-y|',
])('%s attains its minimum', (formula) =>
  expect(reasonsOn(formula, ['nelder-mead', 'bfgs'])).toEqual(['converged', 'converged']),
);
