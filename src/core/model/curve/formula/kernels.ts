// Each operation has a loop of its own, so that the engine compiles it with no call inside.
import type { MathFunction } from '../../../optimize/formula/functions';
import type { Jet } from '../../../optimize/formula/jet';
import type { Operator } from '../../../optimize/formula/tree';

/** Row i is `values[i & mask]`: the mask is 0 for one number that serves all rows, and −1 otherwise. */
export interface Part {
  values: Float64Array;
  mask: number;
}

type Forward = (out: Float64Array, a: Part, b: Part) => void;
/** Multiplies `out` by the derivative of `own` by one of its operands. */
type Backward = (out: Float64Array, own: Part, a: Part, b: Part) => void;

const power = (base: number, exponent: number): number =>
  exponent === 2 ? base * base : base ** exponent;

// prettier-ignore
export const FORWARD: Record<Operator, Forward> = {
  '+'(out, { values: a, mask: m }, { values: b, mask: n }) { for (let i = 0; i < out.length; i++) out[i] = a[i & m] + b[i & n]; },
  '-'(out, { values: a, mask: m }, { values: b, mask: n }) { for (let i = 0; i < out.length; i++) out[i] = a[i & m] - b[i & n]; },
  '*'(out, { values: a, mask: m }, { values: b, mask: n }) { for (let i = 0; i < out.length; i++) out[i] = a[i & m] * b[i & n]; },
  '/'(out, { values: a, mask: m }, { values: b, mask: n }) { for (let i = 0; i < out.length; i++) out[i] = a[i & m] / b[i & n]; },
  '^'(out, { values: a, mask: m }, { values: b, mask: n }) { for (let i = 0; i < out.length; i++) out[i] = power(a[i & m], b[i & n]); },
};

function multiply(out: Float64Array, { values, mask }: Part, sign: number = 1): void {
  for (let i = 0; i < out.length; i++) out[i] *= sign * values[i & mask];
}

function divide(out: Float64Array, { values, mask }: Part): void {
  for (let i = 0; i < out.length; i++) out[i] /= values[i & mask];
}

const MINUS_ONE: Part = { values: Float64Array.of(-1), mask: 0 };
const unchanged = (): void => undefined;

export const BACKWARD: Record<Operator, [Backward, Backward]> = {
  '+': [unchanged, unchanged],
  '-': [unchanged, (out): void => multiply(out, MINUS_ONE)],
  '*': [(out, _own, _a, b): void => multiply(out, b), (out, _own, a): void => multiply(out, a)],
  '/': [
    (out, _own, _a, b): void => divide(out, b),
    (out, own, _a, b): void => (multiply(out, own, -1), divide(out, b)),
  ],
  '^': [
    (out, own, a, b): void => {
      for (let i = 0; i < out.length; i++) {
        const base = a.values[i & a.mask], exponent = b.values[i & b.mask]; // prettier-ignore
        // At 0 and ∞ the quotient fails. A root has no slope at 0, and is given none.
        const isPlain = base !== 0 && Number.isFinite(base);
        out[i] *= isPlain ? (exponent * own.values[i & own.mask]) / base : Number(exponent === 1);
      }
    },
    (out, own, a): void => {
      for (let i = 0; i < out.length; i++) {
        const value = own.values[i & own.mask];
        out[i] *= value && value * Math.log(a.values[i & a.mask]);
      }
    },
  ],
};

interface Smooth {
  forward(out: Float64Array, a: Float64Array): void;
  backward(out: Float64Array, own: Part, a: Part): void;
}

/** The functions that most curves are made of. Any other goes through `callAt`, which is slower. */
// prettier-ignore
export const SMOOTH = new Map<string, Smooth>(Object.entries<Smooth>({
  exp: {
    forward(out, a) { for (let i = 0; i < out.length; i++) out[i] = Math.exp(a[i]); },
    backward: (out, own): void => multiply(out, own),
  },
  log: {
    forward(out, a) { for (let i = 0; i < out.length; i++) out[i] = Math.log(a[i]); },
    backward: (out, _own, a): void => divide(out, a),
  },
  sin: {
    forward(out, a) { for (let i = 0; i < out.length; i++) out[i] = Math.sin(a[i]); },
    backward(out, _own, { values, mask }) { for (let i = 0; i < out.length; i++) out[i] *= Math.cos(values[i & mask]); },
  },
  cos: {
    forward(out, a) { for (let i = 0; i < out.length; i++) out[i] = Math.cos(a[i]); },
    backward(out, _own, { values, mask }) { for (let i = 0; i < out.length; i++) out[i] *= -Math.sin(values[i & mask]); },
  },
}));

/** A function's value, with its derivative by the argument at `which`, if that is given. */
export const callAt = (apply: MathFunction['apply'], values: number[], which?: number): Jet =>
  apply(
    ...values.map((value, i) => ({
      value,
      gradient: which === undefined ? [] : [Number(i === which)],
      hessian: [],
    })),
  );
