/** Some numbers that vary smoothly with λ, at one λ above 0. */
export interface Point {
  lambda: number;
  values: Float64Array;
}

/** The value at `lambda` of the polynomial in ln λ through some points, by Lagrange's formula. */
export function polynomialThrough(points: Point[], lambda: number): Float64Array {
  const result = new Float64Array(points[0].values.length);
  const offsets = points.map((point) => Math.log(point.lambda / lambda));
  points.forEach(({ values }, i) => {
    let weight = 1;
    for (let k = 0; k < offsets.length; k++)
      if (k !== i) weight *= offsets[k] / (offsets[k] - offsets[i]);
    for (let j = 0; j < result.length; j++) result[j] += weight * values[j];
  });
  return result;
}

/** The same, through the `count` points that lie around `lambda`. Their λs fall. */
export function interpolate(points: Point[], lambda: number, count: number): Float64Array {
  const next = points.findIndex((point) => point.lambda <= lambda);
  if (points[next].lambda === lambda) return points[next].values;
  const from = Math.max(0, Math.min(next - count / 2, points.length - count));
  return polynomialThrough(points.slice(from, from + count), lambda);
}
