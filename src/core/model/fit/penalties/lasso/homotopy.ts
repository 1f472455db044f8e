import type { Progress } from '../../../../progress';
import { normFrom } from '../../decompose/matrix';
import { ActiveSet } from './active-set';

/** A corner of the path. Between two, every coefficient is linear in λ. */
export interface Knot {
  lambda: number;
  coefficients: number[];
  /** Where they cannot be had from the coefficients: the deviance, and the squared error. */
  losses?: number[];
}

/**
 * Of the columns that would join or leave at once, the first does. That gives the first of two repeated
 * columns all the weight, and is Murty's least-index rule (1974), which settles any tie without cycling.
 */
const TIE = 1 + 1e-9;
/** A correlation below this share of its greatest possible size is rounding. */
const NOISE = 1e-13;
const MOST_STEPS_A_COLUMN = 30;

/** A column that joins with a sign, or leaves with sign 0. At the path's end, the index is −1. */
interface Change {
  lambda: number;
  index: number;
  sign: number;
}

function nextChange(
  { members, signs, correlation, drift, atZero, slope }: ActiveSet,
  current: number,
  noise: number[],
  mayJoin: (index: number, sign: number, lambda: number) => boolean,
): Change {
  const places = new Array<number>(signs.length);
  for (let place = 0; place < members.length; place++) places[members[place]] = place;
  let next = { lambda: 0, index: -1, sign: 0 };
  for (let index = 0; index < signs.length; index++) {
    if (signs[index] !== 0) {
      const place = places[index];
      const lambda = Math.min(current, atZero[place] / slope[place]);
      if (signs[index] * slope[place] < 0 && lambda > TIE * next.lambda)
        next = { lambda, index, sign: 0 };
      continue;
    }
    // A column joins where twice its product with the residual reaches ±λ.
    const sign = correlation[index] < 0 ? -1 : 1;
    const size = 2 * sign * correlation[index];
    const closing = 1 - 2 * sign * drift[index];
    if (size <= noise[index] || closing <= 0) continue;
    const lambda = Math.min(current, size / closing);
    if (lambda > TIE * next.lambda && mayJoin(index, sign, lambda)) next = { lambda, index, sign };
  }
  return next;
}

function knotAt({ members, signs, atZero, slope }: ActiveSet, { lambda, index }: Change): Knot {
  const coefficients = new Array<number>(signs.length).fill(0);
  for (let place = 0; place < members.length; place++) {
    const member = members[place];
    const value = atZero[place] - lambda * slope[place];
    if (member !== index && (signs[member] * value > 0 || lambda === 0))
      coefficients[member] = value;
  }
  return { lambda, coefficients };
}

/**
 * Every minimizer of ‖target − columns × β‖² + λ‖β‖₁, from the λ at which all are zero down to λ = 0
 * (Osborne, Presnell and Turlach, 2000). A path that has not reached 0 within its budget ends above it.
 * Overwrites the columns and the target.
 */
export function* homotopy(columns: Float64Array[], target: Float64Array): Progress<Knot[]> {
  const targetSize = normFrom(target, 0);
  const noise = columns.map((column) => NOISE * normFrom(column, 0) * targetSize);
  const active = new ActiveSet(columns, target);
  const dependent = new Set<number>();
  const knots: Knot[] = [];
  let current = Infinity;
  // The signs that were given up at the current λ. Rounding could lead back to them for ever.
  let tried: Int8Array[] = [];
  const isReturn = (index: number, sign: number): boolean =>
    tried.some((signs) => signs.every((old, j) => old === (j === index ? sign : active.signs[j])));
  const mayJoin = (index: number, sign: number, lambda: number): boolean =>
    !dependent.has(index) && !(TIE * lambda > current && isReturn(index, sign));
  for (let step = 0; step <= MOST_STEPS_A_COLUMN * (columns.length + 1); step++) {
    const change = nextChange(active, current, noise, mayJoin);
    const { lambda, index, sign } = change;
    const knot = knotAt(active, change);
    if (sign !== 0 && !active.add(index, sign)) {
      dependent.add(index);
      continue;
    }
    knots.push(knot);
    if (index < 0) break;
    if (TIE * lambda <= current) tried = [];
    if (sign === 0) {
      tried.push(active.signs.slice());
      active.remove(index);
      dependent.clear();
    }
    current = lambda;
    yield active.members.length / columns.length;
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
