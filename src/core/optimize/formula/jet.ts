/** A value with its first and second derivatives by x and y: forward-mode differentiation. */
export interface Jet {
  value: number;
  x: number;
  y: number;
  xx: number;
  xy: number;
  yy: number;
}

export const constant = (value: number): Jet => ({ value, x: 0, y: 0, xx: 0, xy: 0, yy: 0 });

export const isConstant = ({ x, y, xx, xy, yy }: Jet): boolean =>
  [x, y, xx, xy, yy].every((d) => d === 0);

/** A part that does not depend on a variable adds nothing, even where its factor is infinite. */
const scale = (factor: number, derivative: number): number =>
  derivative === 0 ? 0 : factor * derivative;

/** The chain rule, given f, f′ and f″ at the inner value. */
export const chain = (a: Jet, value: number, first: number, second: number): Jet => ({
  value,
  x: scale(first, a.x),
  y: scale(first, a.y),
  xx: scale(first, a.xx) + scale(second, a.x * a.x),
  xy: scale(first, a.xy) + scale(second, a.x * a.y),
  yy: scale(first, a.yy) + scale(second, a.y * a.y),
});

export const add = (a: Jet, b: Jet): Jet => ({
  value: a.value + b.value,
  x: a.x + b.x,
  y: a.y + b.y,
  xx: a.xx + b.xx,
  xy: a.xy + b.xy,
  yy: a.yy + b.yy,
});

export const multiply = (a: Jet, b: Jet): Jet => ({
  value: a.value * b.value,
  x: a.x * b.value + a.value * b.x,
  y: a.y * b.value + a.value * b.y,
  xx: a.xx * b.value + 2 * a.x * b.x + a.value * b.xx,
  xy: a.xy * b.value + a.x * b.y + a.y * b.x + a.value * b.xy,
  yy: a.yy * b.value + 2 * a.y * b.y + a.value * b.yy,
});

export const negate = (a: Jet): Jet => chain(a, -a.value, -1, 0);

export const raise = (a: Jet, n: number): Jet =>
  chain(a, a.value ** n, scale(a.value ** (n - 1), n), scale(a.value ** (n - 2), n * (n - 1)));
