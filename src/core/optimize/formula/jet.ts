/**
 * A value with its derivatives: forward-mode differentiation. Those that were not asked for are empty.
 * The Hessian's rows lie end to end.
 */
export interface Jet {
  value: number;
  gradient: number[];
  hessian: number[];
}

/** A part that does not depend on a variable adds nothing, even where its factor is infinite. */
const scale = (factor: number, derivative: number): number =>
  derivative === 0 ? 0 : factor * derivative;

function byPair(
  { gradient: { length }, hessian }: Jet,
  entry: (i: number, j: number, at: number) => number,
): number[] {
  return hessian.map((_, at) => {
    const [row, column] = [Math.floor(at / length), at % length];
    return entry(Math.min(row, column), Math.max(row, column), at);
  });
}

/** The chain rule, given f, f′ and f″ at the inner value. */
export const chain = (a: Jet, value: number, first: number, second: number): Jet => ({
  value,
  gradient: a.gradient.map((slope) => scale(first, slope)),
  hessian: byPair(
    a,
    (i, j, at) => scale(first, a.hessian[at]) + scale(second, a.gradient[i] * a.gradient[j]),
  ),
});

export const add = (a: Jet, b: Jet): Jet => ({
  value: a.value + b.value,
  gradient: a.gradient.map((slope, i) => slope + b.gradient[i]),
  hessian: a.hessian.map((entry, at) => entry + b.hessian[at]),
});

export const multiply = (a: Jet, b: Jet): Jet => ({
  value: a.value * b.value,
  gradient: a.gradient.map((slope, i) => slope * b.value + a.value * b.gradient[i]),
  hessian: byPair(a, (i, j, at) =>
    i === j
      ? a.hessian[at] * b.value + 2 * a.gradient[i] * b.gradient[i] + a.value * b.hessian[at]
      : a.hessian[at] * b.value +
        a.gradient[i] * b.gradient[j] +
        a.gradient[j] * b.gradient[i] +
        a.value * b.hessian[at],
  ),
});

export const negate = (a: Jet): Jet => chain(a, -a.value, -1, 0);

export const raise = (a: Jet, n: number): Jet =>
  a.gradient.length === 0
    ? { ...a, value: a.value ** n }
    : chain(a, a.value ** n, scale(a.value ** (n - 1), n), scale(a.value ** (n - 2), n * (n - 1)));

export const divide = (a: Jet, b: Jet): Jet => multiply(a, raise(b, -1));
