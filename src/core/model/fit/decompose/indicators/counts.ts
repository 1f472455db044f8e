// Z is the matrix of the indicators, on some of the rows. ZᵀZ holds counts, so forming it rounds nothing.
import { normFrom, zeros } from '../matrix';
import { eliminate, solveFactored } from './elimination';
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

/**
 * The rows of R, where RᵀR = ZᵀZ. A dependent indicator has a row of zeros. Undefined if one is so nearly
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
    eliminate(factor, k);
  }
  return factor;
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
  solveFactored(factor, weights);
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
