import { add, chain, divide, multiply, negate, raise, type Jet } from './jet';

export interface MathFunction {
  /** The fewest and the most values that it takes. */
  takes: [number, number];
  apply(...parts: Jet[]): Jet;
}

type Unary = (a: Jet) => Jet;

/** From f, f′ and f″. */
const smooth =
  (at: (v: number) => [number, number, number]): Unary =>
  (a) =>
    chain(a, ...at(a.value));
const stepwise = (f: (v: number) => number): Unary => smooth((v) => [f(v), 0, 0]);
const reciprocal =
  (f: Unary): Unary =>
  (a) =>
    raise(f(a), -1);

export const exp = smooth((v) => [Math.exp(v), Math.exp(v), Math.exp(v)]);
export const log = smooth((v) => [Math.log(v), 1 / v, -1 / v ** 2]);
const sin = smooth((v) => [Math.sin(v), Math.cos(v), -Math.sin(v)]);
const cos = smooth((v) => [Math.cos(v), -Math.sin(v), -Math.cos(v)]);
const tan = smooth((v) => [Math.tan(v), Math.cos(v) ** -2, 2 * Math.tan(v) * Math.cos(v) ** -2]);
const atan = smooth((v) => [Math.atan(v), 1 / (1 + v * v), (-2 * v) / (1 + v * v) ** 2]);
const ofReciprocal =
  (f: Unary): Unary =>
  (a) =>
    f(raise(a, -1));
const logistic = (v: number): number => 1 / (1 + Math.exp(-v));
const sech = smooth((v) => {
  const [s, t] = [1 / Math.cosh(v), Math.tanh(v)];
  return [s, -s * t, s * (t * t - s * s)];
});
/** Near zero the quotients cancel, so the series is used. */
const sinc = smooth((v) => {
  const w = v * v;
  if (w < 1e-3)
    return [
      1 - w / 6 + w ** 2 / 120 - w ** 3 / 5040,
      v * (-1 / 3 + w / 30 - w ** 2 / 840 + w ** 3 / 45360),
      -1 / 3 + w / 10 - w ** 2 / 168 + w ** 3 / 6480,
    ];
  const value = Math.sin(v) / v;
  const slope = (Math.cos(v) - value) / v;
  return [value, slope, -value - (2 * slope) / v];
});
const least = (a: Jet, b: Jet): Jet => (a.value <= b.value || Number.isNaN(a.value) ? a : b);

/** Differentiated by whichever ratio is the smaller, so that neither axis divides by zero. */
const atan2 = (y: Jet, x: Jet): Jet => ({
  ...(Math.abs(x.value) >= Math.abs(y.value) ? atan(divide(y, x)) : negate(atan(divide(x, y)))),
  value: Math.atan2(y.value, x.value),
});

const UNARY: Record<string, Unary> = {
  sin,
  cos,
  tan,
  sec: reciprocal(cos),
  csc: reciprocal(sin),
  cot: reciprocal(tan),
  asin: smooth((v) => [Math.asin(v), (1 - v * v) ** -0.5, v * (1 - v * v) ** -1.5]),
  acos: smooth((v) => [Math.acos(v), -((1 - v * v) ** -0.5), -v * (1 - v * v) ** -1.5]),
  atan,
  sinh: smooth((v) => [Math.sinh(v), Math.cosh(v), Math.sinh(v)]),
  cosh: smooth((v) => [Math.cosh(v), Math.sinh(v), Math.cosh(v)]),
  tanh: smooth((v) => [Math.tanh(v), Math.cosh(v) ** -2, -2 * Math.tanh(v) * Math.cosh(v) ** -2]),
  asinh: smooth((v) => [Math.asinh(v), (v * v + 1) ** -0.5, -v * (v * v + 1) ** -1.5]),
  acosh: smooth((v) => [Math.acosh(v), (v * v - 1) ** -0.5, -v * (v * v - 1) ** -1.5]),
  atanh: smooth((v) => [Math.atanh(v), 1 / (1 - v * v), (2 * v) / (1 - v * v) ** 2]),
  exp,
  expm1: smooth((v) => [Math.expm1(v), Math.exp(v), Math.exp(v)]),
  log1p: smooth((v) => [Math.log1p(v), 1 / (1 + v), -1 / (1 + v) ** 2]),
  log2: smooth((v) => [Math.log2(v), Math.LOG2E / v, -Math.LOG2E / v ** 2]),
  log10: smooth((v) => [Math.log10(v), Math.LOG10E / v, -Math.LOG10E / v ** 2]),
  sqrt: (a) => raise(a, 0.5),
  cbrt: smooth((v) => [Math.cbrt(v), Math.cbrt(v) ** -2 / 3, (-2 / 9) * Math.cbrt(v) ** -5]),
  sigmoid: smooth((v) => {
    const [p, q] = [logistic(v), logistic(-v)];
    return [p, p * q, p * q * (q - p)];
  }),
  softplus: smooth((v) => [
    Math.max(v, 0) + Math.log1p(Math.exp(-Math.abs(v))),
    logistic(v),
    logistic(v) * logistic(-v),
  ]),
  relu: smooth((v) => [Math.max(v, 0), Number(v > 0), 0]),
  square: (a) => raise(a, 2),
  abs: smooth((v) => [Math.abs(v), Math.sign(v), 0]),
  sign: stepwise(Math.sign),
  floor: stepwise(Math.floor),
  ceil: stepwise(Math.ceil),
};

const csch = smooth((v) => {
  const [s, t] = [1 / Math.sinh(v), 1 / Math.tanh(v)];
  return [s, -s * t, s * (t * t + s * s)];
});

/** Their names can be products too: sinc is sin c, and acot is a·cot. */
const YIELDING: Record<string, Unary> = {
  sech,
  csch,
  coth: reciprocal(UNARY.tanh),
  asec: ofReciprocal(UNARY.acos),
  acsc: ofReciprocal(UNARY.asin),
  acot: smooth((v) => [Math.atan(1 / v), -1 / (1 + v * v), (2 * v) / (1 + v * v) ** 2]),
  asech: ofReciprocal(UNARY.acosh),
  acsch: ofReciprocal(UNARY.asinh),
  acoth: ofReciprocal(UNARY.atanh),
  sinc,
  sincpi: (a) => sinc(chain(a, Math.PI * a.value, Math.PI, 0)),
  logit: smooth((v) => [Math.log(v / (1 - v)), 1 / (v - v * v), (2 * v - 1) / (v - v * v) ** 2]),
};

export const FUNCTIONS = new Map<string, MathFunction>([
  ...Object.entries({ ...UNARY, ...YIELDING }).map(([name, apply]): [string, MathFunction] => [
    name,
    { takes: [1, 1], apply },
  ]),
  ['log', { takes: [1, 2], apply: (a, base): Jet => (base ? divide(log(a), log(base)) : log(a)) }],
  ['atan2', { takes: [2, 2], apply: atan2 }],
  [
    'hypot',
    {
      takes: [2, Infinity],
      apply: (...parts): Jet => raise(parts.map((a) => multiply(a, a)).reduce(add), 0.5),
    },
  ],
  ['min', { takes: [2, Infinity], apply: (...parts): Jet => parts.reduce(least) }],
  [
    'max',
    { takes: [2, Infinity], apply: (...parts): Jet => negate(parts.map(negate).reduce(least)) },
  ],
]);

/** Every spelling of a function, with its usual one. `pow` is the parser's, as it is the operator ^. */
export const FUNCTION_NAMES = new Map<string, string>([
  ...[...FUNCTIONS.keys(), 'pow'].map((name): [string, string] => [name, name]),
  ...'sin cos tan sec csc cot sinh cosh tanh sech csch coth tan2'
    .split(' ')
    .map((name): [string, string] => [`arc${name}`, `a${name}`]),
  ...['sinh', 'cosh', 'tanh', 'sech', 'csch', 'coth'].map((name): [string, string] => [
    `ar${name}`,
    `a${name}`,
  ]),
  ...Object.entries({
    cosec: 'csc',
    cosech: 'csch',
    cotan: 'cot',
    logistic: 'sigmoid',
    expit: 'sigmoid',
    ln: 'log',
    lg: 'log10',
    fabs: 'abs',
    absolute: 'abs',
    sgn: 'sign',
    power: 'pow',
    minimum: 'min',
    maximum: 'max',
  }),
]);

/** Names that give way to a product in a formula that uses their other letters as variables. */
export const YIELDING_NAMES = new Set([
  ...Object.keys(YIELDING),
  ...[...FUNCTION_NAMES.keys()].filter((name) => /^ar(?!c(?:sin|cos|tan))|^cosec/.test(name)),
]);
