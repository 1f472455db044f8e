/** A plain array: the optimizers make many short ones, and typed arrays are slow to allocate. */
export type Vector = number[];
type Numbers = Vector | Float64Array;

export function dot(a: Numbers, b: Numbers): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export const norm = (a: Numbers): number => Math.sqrt(dot(a, a));

export function largestMagnitude(a: Vector): number {
  let largest = 0;
  for (let i = 0; i < a.length; i++) largest = Math.max(largest, Math.abs(a[i]));
  return largest;
}

/** a + factor × b */
export function along(a: Vector, factor: number, b: Vector): Vector {
  const result = a.slice();
  for (let i = 0; i < a.length; i++) result[i] += factor * b[i];
  return result;
}

export const minus = (a: Vector, b: Vector): Vector => along(a, -1, b);

export const times = (factor: number, a: Vector): Vector => a.map((value) => factor * value);

/** A matrix, given by its rows, times a vector. */
export const transform = (rows: Numbers[], a: Numbers): Vector => rows.map((row) => dot(row, a));
