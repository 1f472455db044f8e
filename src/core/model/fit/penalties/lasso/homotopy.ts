import type { Progress } from '../../../../progress';
import { dot, norm } from '../../../../vectors';
import { ActiveSet } from './active-set';

/** A corner of the path. Between two, every coefficient is linear in λ. */
export interface Knot {
  lambda: number;
  coefficients: number[];
  /** Where they cannot be had from the coefficients: the deviance, and the squared error. */
  losses?: number[];
}

/** Of two columns that would join at once, as repeated ones do, the first is taken. */
const TIE = 1 + 1e-9;
/** A correlation below this share of its greatest possible size is rounding. */
const NOISE = 1e-13;
const MOST_STEPS_A_COLUMN = 30;

/**
 * Every minimizer of ‖target − columns × β‖² + λ‖β‖₁, from the λ at which all are zero down to λ = 0
 * (Osborne, Presnell and Turlach, 2000). A path that has not reached 0 within its budget ends above it.
 */
export function* homotopy(columns: Float64Array[], target: Float64Array): Progress<Knot[]> {
  const active = new ActiveSet(columns);
  const noise = columns.map((column) => NOISE * norm(column) * norm(target));
  const barred = new Set<number>();
  const knots: Knot[] = [];
  let current = Infinity;
  let latest = -1;
  for (let step = 0; step <= MOST_STEPS_A_COLUMN * (columns.length + 1); step++) {
    const { atZero, slope, residual, drift } = active.line(target);
    const { members } = active;
    let event = { lambda: 0, index: -1, sign: 0 };

    const isActive = new Set(members.map(({ index }) => index));
    columns.forEach((column, index) => {
      if (isActive.has(index) || barred.has(index)) return;
      // A column joins where twice its product with the residual reaches ±λ.
      const correlation = 2 * dot(column, residual);
      const sign = Math.sign(correlation);
      const closing = 1 - 2 * sign * dot(column, drift);
      if (Math.abs(correlation) <= noise[index] || closing <= 0) return;
      const lambda = Math.min(current, Math.abs(correlation) / closing);
      if (lambda > TIE * event.lambda && !(index === latest && TIE * lambda > current))
        event = { lambda, index, sign };
    });
    members.forEach(({ index, sign }, i) => {
      const lambda = Math.min(current, atZero[i] / slope[i]);
      if (sign * slope[i] < 0 && lambda > event.lambda) event = { lambda, index, sign: 0 };
    });

    const coefficients = columns.map(() => 0);
    members.forEach(({ index, sign }, i) => {
      const value = atZero[i] - event.lambda * slope[i];
      if (index !== event.index && (sign * value > 0 || event.lambda === 0))
        coefficients[index] = value;
    });
    if (event.sign !== 0 && !active.add(event.index, event.sign)) {
      barred.add(event.index);
      continue;
    }
    knots.push({ lambda: event.lambda, coefficients });
    if (event.index < 0) break;
    if (event.sign === 0) {
      active.remove(members.findIndex(({ index }) => index === event.index));
      barred.clear();
    }
    [current, latest] = [event.lambda, event.index];
    yield members.length / columns.length;
  }
  return knots;
}

/** A coefficient that is zero at both ends of a stretch is exactly zero along it. */
export function between(knots: Knot[], lambda: number): number[] {
  const next = knots.findIndex((knot) => knot.lambda <= lambda);
  if (next <= 0) return knots[next < 0 ? knots.length - 1 : 0].coefficients;
  const [above, below] = [knots[next - 1], knots[next]];
  const share = (lambda - below.lambda) / (above.lambda - below.lambda);
  return below.coefficients.map((value, j) => value + share * (above.coefficients[j] - value));
}
