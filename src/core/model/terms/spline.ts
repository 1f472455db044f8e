// Natural cubic splines in the truncated power basis (Hastie, Tibshirani and Friedman, section 5.2.1).
import { range, sum } from '../../arrays';

/** One basis function, less the straight line that is nearest to it, so that the column's own term keeps the trend. */
export interface Spline {
  knots: number[];
  index: number;
  line: [intercept: number, slope: number];
}

const knotCount = (rows: number): number => (rows < 150 ? 4 : rows < 1500 ? 6 : 8);

/** At quantiles, from the least value to the greatest. A repeated value weighs the root of its count, so that it cannot take every knot. */
function knotsOf(values: ArrayLike<number>): number[] {
  const sorted = Float64Array.from(values).sort();
  const [distinct, ends]: number[][] = [[], []];
  for (let from = 0, to = 1; from < sorted.length; to++) {
    if (sorted[to] === sorted[from]) continue;
    distinct.push(sorted[from]);
    ends.push((ends.at(-1) ?? 0) + Math.sqrt(to - from));
    from = to;
  }
  const count = knotCount(sorted.length);
  if (distinct.length <= count) return distinct;
  const total = ends[ends.length - 1];
  const at = (i: number): number => ends.findIndex((end) => end >= total * (i / (count - 1)));
  return [...new Set(range(count).map((i) => distinct[at(i)]))];
}

const cube = (value: number): number => (value > 0 ? value * value * value : 0);

/** In the units of x, and level beyond the outer knots. */
export function splineAt({ knots, index, line }: Spline, x: number): number {
  const [first, last, before] = [knots[0], knots[knots.length - 1], knots[knots.length - 2]];
  const at = Math.min(last, Math.max(first, x));
  const bend =
    cube(at - knots[index]) / (last - knots[index]) - cube(at - before) / (last - before);
  return bend / (last - first) - line[0] - line[1] * (at - first);
}

/** None if the values are too few to bend. */
export function splinesOf(values: ArrayLike<number>): Spline[] {
  const knots = knotsOf(values);
  const x = Float64Array.from(values);
  const mean = sum(x) / x.length;
  const squares = sum(x.map((value) => (value - mean) ** 2));
  return range(Math.max(0, knots.length - 2)).map((index) => {
    const raw: Spline = { knots, index, line: [0, 0] };
    let [total, moment] = [0, 0];
    for (const value of x) {
      const y = splineAt(raw, value);
      total += y;
      moment += y * (value - mean);
    }
    const slope = moment / squares;
    return { knots, index, line: [total / x.length - slope * (mean - knots[0]), slope] };
  });
}
