import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FUNCTIONS } from '../../../src/core/optimize/formula/functions';
import { readFormula } from '../../../src/core/optimize/formula';
import { acceptedAndRefused } from '../../support/refusals';

test.each([
  ['-x^2', -9],
  ['(-x)^2', 9],
  ['2^-y^2 + 0x', 1 / 16],
  ['2^x^y', 512],
  ['x - y - 1', 0],
  ['f(x, y) = 2x^2 - 3(y + 1)', 9],
  ['x / y * 4', 6],
  ['X**2 − y²', 5],
  ['max(x, -y) + 1e1 + .5 + 1.', 14.5],
  ['cos(π) * ln(e)', -1],
  [`x${' + x'.repeat(199)}`, 600],
])('%s at (3, 2)', (text, value) =>
  expect(readFormula(text).at([3, 2], 0).value).toBeCloseTo(value, 10),
);

test.each([
  ['2xy + (x-2)(y+3)', 'f(x, y) = 2·x·y + (x − 2)·(y + 3)'],
  ['x sin y + sin 2x cos y', 'f(x, y) = x·sin(y) + sin(2·x)·cos(y)'],
  ['sin^2(x) – cos²y + tan^-1 x', 'f(x, y) = sin(x)^2 − cos(y)^2 + atan(x)'],
  ['2|x||y| + ||x| - 1|', 'f(x, y) = 2·abs(x)·abs(y) + abs(abs(x) − 1)'],
  ['√(x⁴ + y⁻¹²) + ½√2x', 'f(x, y) = sqrt(x^4 + y^(−12)) + (1/2)·sqrt(2)·x'],
  ['e^-3x + x^2y + e^x y + 1e-3x', 'f(x, y) = e^(−3·x) + x^2·y + e^x·y + 0.001·x'],
  ['x1x2 + x_1 + x₁₀ + x_{2}', 'f(x_1, x_2, x_10) = x_1·x_2 + x_1 + x_10 + x_2'],
  [
    'lambda x: np.log10(x[0]) + math.hypot(x[1], Math.PI)',
    'f(x_0, x_1) = log10(x_0) + hypot(x_1, π)',
  ],
  ['g(v,u) = np.arctan2(u, v)', 'f(v, u) = atan2(u, v)'],
  ['(price, e) => Math.pow(price, 2) * e;', 'f(price, e) = price^2·e'],
  ['z = b + a', 'f(a, b) = b + a'],
  ['t^2', 'f(t) = t^2'],
  ['𝑥𝑦 + log_2 x', 'f(x, y) = x·y + log(x, 2)'],
  [
    String.raw`$f(\theta, y) = \frac{1}{2}\left(\theta \cdot y\right)^{2} + \sqrt{y}\,\sin\pi y - \frac12 e^{-y}$`,
    'f(θ, y) = (1/2)·(θ·y)^2 + sqrt(y)·sin(π·y) − (1/2)·e^(−y)',
  ],
])('%s is understood', (text, understood) => {
  expect(readFormula(text).text).toBe(understood);
  expect(readFormula(understood).text).toBe(understood);
});

test.each([
  [String.raw`f(\theta_1,\theta_2) = \theta_1^2 + \theta_2`, 'f(θ_1, θ_2) = θ_1^2 + θ_2'],
  [String.raw`J(\theta_{0}, \eta) = \theta_{0}\eta`, 'f(θ_0, η) = θ_0·η'],
  ['f(theta1, theta_2) = theta1 + theta_2', 'f(θ_1, θ_2) = θ_1 + θ_2'],
  [String.raw`\[ f(x,y) = x^2 + y. \]`, 'f(x, y) = x^2 + y'],
  [String.raw`{\displaystyle f(x,y)=(1-x)^{2}+{\frac {y}{2}},}`, 'f(x, y) = (1 − x)^2 + y/2'],
  [String.raw`{\displaystyle x}+{\displaystyle y}`, 'f(x, y) = x + y'],
  [String.raw`f(\mathbf{x}) = x_1^2 + x_2`, 'f(x_1, x_2) = x_1^2 + x_2'],
  [String.raw`{\displaystyle f({\boldsymbol {x}})=x_{1}x_{2}}`, 'f(x_1, x_2) = x_1·x_2'],
  [String.raw`\mathcal{L}(\boldsymbol\theta) = \theta_1 \theta_2`, 'f(θ_1, θ_2) = θ_1·θ_2'],
  [String.raw`\begin{equation} f(\vec x) = x_1 - x_2 \end{equation}`, 'f(x_1, x_2) = x_1 − x_2'],
  [
    'sech x + coth²(y) + arccot(x) + y sinc(x)',
    'f(x, y) = sech(x) + coth(y)^2 + acot(x) + y·sinc(x)',
  ],
  ['np.sinc(x) + arsinh(y)', 'f(x, y) = sincpi(x) + asinh(y)'],
  ['sina + sinb + sinc', 'f(a, b, c) = sin(a) + sin(b) + sin(c)'],
  ['acot(x) + a^2', 'f(a, x) = a·cot(x) + a^2'],
  ['ax(1 - x) + bsin(x)', 'f(a, b, x) = a·x·(1 − x) + b·sin(x)'],
  ['sint(1 + x) + t^2', 'f(t, x) = sin(t)·(1 + x) + t^2'],
  ['sinx(1 + y) + xy(x + y)', 'f(x, y) = sin(x)·(1 + y) + x·y·(x + y)'],
  ['f(i, n) = in(i + 1)', 'f(i, n) = i·n·(i + 1)'],
  ['sina cosb', 'f(a, b) = sin(a)·cos(b)'],
])('%s is read', (text, understood) => {
  expect(readFormula(text).text).toBe(understood);
  expect(readFormula(understood).text).toBe(understood);
});

test.each([
  ['sinn(x) + sinn(y)', 'sinn', 'sin'],
  ['sine(x) + e^y', 'sine', 'sin'],
  ['y + In(x)', 'In', 'ln'],
  ['In x', 'In', 'ln'],
  ['cosine(x)', 'cosine', 'cos'],
  ['tangent(x)', 'tangent', 'tan'],
  ['logg^2(x)', 'logg', 'log'],
  ['sqtr(x)', 'sqtr', 'sqrt'],
  ['epx(x)', 'epx', 'exp'],
  ['acrsin(x)', 'acrsin', 'arcsin'],
  ['tg(x)', 'tg', 'tan'],
])('%s gets a question', (text, written, meant) =>
  expect(() => readFormula(text)).toThrow(
    expect.objectContaining({ position: text.indexOf(written), correction: { written, meant } }),
  ),
);

test.each([
  ['sech(log(2))', 0.8],
  ['csch(log(2))', 4 / 3],
  ['coth(log(2))', 5 / 3],
  ['arcsec(2) + arccsc(2)', Math.PI / 2],
  ['arccot(sqrt(3))', Math.PI / 6],
  ['arcoth(5/3) + arsech(0.8) + arcsch(4/3)', Math.log(8)],
  ['sinc(0) + sinc(pi/2) + np.sinc(1)', 1 + 2 / Math.PI],
  ['sinc(0.03)', Math.sin(0.03) / 0.03],
  ['sigmoid(logit(0.3)) + softplus(800) + relu(-1)', 800.3],
])('%s has its known value', (text, value) =>
  expect(readFormula(text).at([0, 0], 0).value).toBeCloseTo(value, 12),
);

test('sinc has the derivatives of its series at zero', () => {
  const { gradient, hessian } = readFormula('sinc(x)').at([0, 0], 2);
  expect([Math.abs(gradient[0]), hessian[0]]).toEqual([0, -1 / 3]);
});

test.each(
  [...FUNCTIONS].map(
    ([name, { takes }]) =>
      `${name}(${['acosh', 'asec', 'acsc', 'acoth'].includes(name) ? '1 + ' : ''}x y / (z + x)${takes[1] > 1 ? ', y^z + x' : ''})`,
  ),
)('the derivatives of %s agree with finite differences', (text) => {
  const { at } = readFormula(text);
  const x = [0.7, 0.6, 1.1];
  const slope = (read, i) =>
    (read(at(x.with(i, x[i] + 1e-6), 1)) - read(at(x.with(i, x[i] - 1e-6), 1))) / 2e-6;
  const { gradient, hessian } = at(x, 2);
  gradient.forEach((derivative, i) =>
    expect(derivative).toBeCloseTo(
      slope(({ value }) => value, i),
      6,
    ),
  );
  hessian.forEach((derivative, k) =>
    expect(derivative).toBeCloseTo(
      slope((jet) => jet.gradient[k % 3], Math.floor(k / 3)),
      6,
    ),
  );
});

test.each([
  ['f(x, y) = x + z', 14, '“z” is not among'],
  ['x + erf(y)', 4, '“erf” is not known'],
  ['|x', 0, 'never closed'],
  ['x 2', 2, 'such as *'],
  ['a+b+c+d+f+g+h+i+j+k+l', undefined, '10 variables'],
  ['x * (y + 1', 4, 'never closed'],
  ['x + y)', 5, 'never opened'],
  ['x + * y', 4, 'value is missing'],
  ['x +', 3, 'stops'],
  ['1 + max(x)', 4, 'two values'],
  ['x; y', 1, '“;”'],
  ['constructor(x)', 0, 'not known'],
  ['('.repeat(51) + 'x' + ')'.repeat(51), undefined, '50 levels'],
  ['-'.repeat(51) + 'x', undefined, '50 levels'],
  ['1'.repeat(1_001), undefined, '1,000 characters'],
])('a mistake is pointed at (%#)', (text, position, cause) => {
  expect(() => readFormula(text)).toThrow(
    expect.objectContaining({ position, message: expect.stringContaining(cause) }),
  );
});

test('any text gives a function or a clear refusal', async () => {
  const token = fc.constantFrom(
    ...'x y e 2 1.5 . ( ) ( ) + - - * / ^ ² , sin( max( [ | √ _ = { } \\frac sin f(x)='.split(' '),
    ' ',
  );
  const { accepted } = await acceptedAndRefused(
    fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.array(token, { maxLength: 7 }).map((parts) => parts.join('')),
    ),
    (text) => {
      const { variables, at } = readFormula(text);
      const point = variables.map(() => 1);
      return typeof at(point, 2).value === 'number';
    },
    { numRuns: 30_000 },
  );
  expect(accepted.length).toBeGreaterThan(300);
});
