import { add, chain, isConstant, multiply, negate, raise, type Jet } from './jet';

type JetFunction = (...parts: Jet[]) => Jet;

/** From f, f′ and f″. */
const smooth =
  (at: (v: number) => [number, number, number]): ((a: Jet) => Jet) =>
  (a) =>
    chain(a, ...at(a.value));

const exp = smooth((v) => [Math.exp(v), Math.exp(v), Math.exp(v)]);
const log = smooth((v) => [Math.log(v), 1 / v, -1 / v ** 2]);
const power = (a: Jet, b: Jet): Jet =>
  isConstant(b) ? raise(a, b.value) : exp(multiply(b, log(a)));
const least = (a: Jet, b: Jet): Jet => (a.value <= b.value || Number.isNaN(a.value) ? a : b);

export const OPERATORS = new Map<string, JetFunction>([
  ['+', add],
  ['-', (a, b): Jet => add(a, negate(b))],
  ['*', multiply],
  ['/', (a, b): Jet => multiply(a, raise(b, -1))],
  ['^', power],
]);

/** A function's `length` is the number of arguments that it takes. */
export const FUNCTIONS = new Map<string, JetFunction>(
  Object.entries({
    sin: smooth((v) => [Math.sin(v), Math.cos(v), -Math.sin(v)]),
    cos: smooth((v) => [Math.cos(v), -Math.sin(v), -Math.cos(v)]),
    tan: smooth((v) => [Math.tan(v), Math.cos(v) ** -2, 2 * Math.tan(v) * Math.cos(v) ** -2]),
    asin: smooth((v) => [Math.asin(v), (1 - v * v) ** -0.5, v * (1 - v * v) ** -1.5]),
    acos: smooth((v) => [Math.acos(v), -((1 - v * v) ** -0.5), -v * (1 - v * v) ** -1.5]),
    atan: smooth((v) => [Math.atan(v), 1 / (1 + v * v), (-2 * v) / (1 + v * v) ** 2]),
    sinh: smooth((v) => [Math.sinh(v), Math.cosh(v), Math.sinh(v)]),
    cosh: smooth((v) => [Math.cosh(v), Math.sinh(v), Math.cosh(v)]),
    tanh: smooth((v) => [Math.tanh(v), Math.cosh(v) ** -2, -2 * Math.tanh(v) * Math.cosh(v) ** -2]),
    exp,
    log,
    ln: log,
    sqrt: (a: Jet): Jet => raise(a, 0.5),
    abs: smooth((v) => [Math.abs(v), Math.sign(v), 0]),
    pow: power,
    min: least,
    max: (a: Jet, b: Jet): Jet => negate(least(negate(a), negate(b))),
  }),
);
