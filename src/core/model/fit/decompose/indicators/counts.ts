// Z is the matrix of the indicators, on some of the rows. ZᵀZ holds counts, so forming it rounds nothing.
import { dotBetween, normFrom, zeros } from '../matrix';
import type { Split } from './split';

/** A pivot up to this, for each of the rows and a thousand more, is rounding: its indicator follows from earlier ones. */
const ROUNDING = 1e-13;
/** Any other must be this share of its indicator's count, or too many digits are lost. */
const LEAST_PIVOT = 1e-6;
/** A first solution that is off by more than this share shows the same. */
const MOST_CORRECTION = 1e-10;

/** The upper half of ZᵀZ. */
function countPairs({ indicators, start, ones }: Split, rows: Int32Array): Float64Array[] {
  const counts = zeros(indicators.length, indicators.length);
  for (let i = 0; i < rows.length; i++) {
    for (let at = start[rows[i]], end = start[rows[i] + 1]; at < end; at++) {
      const line = counts[ones[at]];
      for (let other = at; other < end; other++) line[ones[other]]++;
    }
  }
  return counts;
}

/** Takes pivot row `k` out of the rows below, two to a pass. The values of one category never meet, so many rows need nothing. */
function eliminate(factor: Float64Array[], k: number): void {
  const row = factor[k];
  for (let i = k + 1; i < row.length; i++) {
    const share = row[i], lower = factor[i]; // prettier-ignore
    if (share === 0) continue;
    lower[i] -= share * share;
    if (++i === row.length) break;
    const nextShare = row[i], next = factor[i]; // prettier-ignore
    for (let j = i; j < row.length; j++) {
      const value = row[j];
      lower[j] -= share * value;
      next[j] -= nextShare * value;
    }
  }
}

/**
 * The rows of R, where RᵀR = ZᵀZ. A dependent indicator has a row of zeros. Nothing if one is so nearly
 * dependent that this would be less accurate than QR.
 */
export function choleskyOfCounts(split: Split, rows: Int32Array): Float64Array[] | undefined {
  const factor = countPairs(split, rows);
  const counts = factor.map((row, k) => row[k]);
  for (let k = 0; k < factor.length; k++) {
    const row = factor[k];
    if (Math.abs(row[k]) <= ROUNDING * (rows.length + 1000)) {
      row.fill(0);
      continue;
    }
    if (row[k] < LEAST_PIVOT * counts[k]) return undefined;
    const diagonal = Math.sqrt(row[k]);
    for (let j = k; j < row.length; j++) row[j] /= diagonal;
    eliminate(factor, k);
  }
  return factor;
}

/** Solves RᵀR x = b in place, with zeros for the dependent indicators. */
function solve(factor: Float64Array[], x: Float64Array): void {
  for (let k = 0; k < x.length; k++) {
    const row = factor[k];
    const value = (x[k] = row[k] === 0 ? 0 : x[k] / row[k]);
    if (value !== 0) for (let j = k + 1; j < x.length; j++) x[j] -= value * row[j];
  }
  for (let k = x.length - 1; k >= 0; k--) {
    const row = factor[k];
    if (row[k] === 0) continue;
    x[k] = (x[k] - dotBetween(row, x, k + 1, x.length)) / row[k];
  }
}

/** Leaves the residuals in the column, and gives the coefficients. */
function regress(
  { start, ones }: Split,
  rows: Int32Array,
  factor: Float64Array[],
  column: Float64Array,
): Float64Array {
  const weights = new Float64Array(factor.length);
  for (let i = 0; i < rows.length; i++) {
    const value = column[i];
    for (let at = start[rows[i]], end = start[rows[i] + 1]; at < end; at++)
      weights[ones[at]] += value;
  }
  solve(factor, weights);
  for (let i = 0; i < rows.length; i++) {
    let rest = column[i];
    for (let at = start[rows[i]], end = start[rows[i] + 1]; at < end; at++)
      rest -= weights[ones[at]];
    column[i] = rest;
  }
  return weights;
}

/**
 * Regresses a column on the indicators, twice over, as the second pass takes out what rounding left in the
 * first. Leaves the residuals in it, and gives the coefficients, or nothing if they are ill-conditioned.
 */
export function takeOutIndicators(
  split: Split,
  rows: Int32Array,
  factor: Float64Array[],
  column: Float64Array,
): Float64Array | undefined {
  const usualValue = normFrom(column, 0) / Math.sqrt(rows.length);
  const weights = regress(split, rows, factor, column);
  const correction = regress(split, rows, factor, column);
  if (normFrom(correction, 0) > MOST_CORRECTION * (normFrom(weights, 0) + usualValue))
    return undefined;
  for (let j = 0; j < weights.length; j++) weights[j] += correction[j];
  return weights;
}
