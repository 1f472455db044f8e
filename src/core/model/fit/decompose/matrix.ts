// A matrix is a list of its rows or of its columns.

/** Over a stretch of both. It is quicker than `dot` for seeing only one kind of array. */
export function dotBetween(a: Float64Array, b: Float64Array, from: number, to: number): number {
  let total = 0;
  for (let i = from; i < to; i++) total += a[i] * b[i];
  return total;
}

export const normFrom = (a: Float64Array, from: number): number =>
  Math.sqrt(dotBetween(a, a, from, a.length));

/** a + factor × b */
export function combination(a: Float64Array, factor: number, b: Float64Array): Float64Array {
  const result = a.slice();
  for (let i = 0; i < a.length; i++) result[i] += factor * b[i];
  return result;
}

/** They share one buffer, as each typed array's own is slow to allocate. */
export function zeros(count: number, length: number): Float64Array[] {
  const buffer = new ArrayBuffer(8 * count * length);
  const vectors: Float64Array[] = [];
  for (let i = 0; i < count; i++) vectors.push(new Float64Array(buffer, 8 * i * length, length));
  return vectors;
}

export function transposed(vectors: Float64Array[]): Float64Array[] {
  const result = zeros(vectors[0].length, vectors.length);
  for (let j = 0; j < result.length; j++) {
    const vector = result[j];
    for (let i = 0; i < vectors.length; i++) vector[i] = vectors[i][j];
  }
  return result;
}

/** A × B, all by columns. It passes over B's zeros, and those at the foot of A's columns. */
export function product(a: Float64Array[], b: Float64Array[]): Float64Array[] {
  const result = zeros(b.length, a[0].length);
  const ends = a.map((column) => {
    let end = column.length;
    while (end > 0 && column[end - 1] === 0) end--;
    return end;
  });
  for (let j = 0; j < b.length; j++) {
    const total = result[j], weights = b[j]; // prettier-ignore
    for (let k = 0; k < weights.length; k++) {
      const weight = weights[k];
      if (weight === 0) continue;
      const column = a[k], end = ends[k]; // prettier-ignore
      for (let i = 0; i < end; i++) total[i] += column[i] * weight;
    }
  }
  return result;
}

/** The Givens rotation of two rows that clears `lower[pivot]`. Both are zero before that. */
export function rotateRows(upper: Float64Array, lower: Float64Array, pivot: number): void {
  if (lower[pivot] === 0) return;
  const length = Math.hypot(upper[pivot], lower[pivot]);
  const cos = upper[pivot] / length, sin = lower[pivot] / length; // prettier-ignore
  for (let j = pivot; j < upper.length; j++) {
    const x = upper[j], y = lower[j]; // prettier-ignore
    upper[j] = cos * x + sin * y;
    lower[j] = cos * y - sin * x;
  }
  lower[pivot] = 0;
}
