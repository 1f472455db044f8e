import type { SparseRows } from './sparse-rows';

/** Written so that neither tail overflows or loses its digits. */
export const logLoss = (response: number, logOdds: number): number =>
  Math.log1p(Math.exp(-Math.abs(logOdds))) + Math.max(0, response ? -logOdds : logOdds);

/** The deviance of some rows at one point, which is twice their log loss. */
export interface Evaluation {
  working: Float64Array;
  deviance: number;
  gradient: Float64Array;
  /** Of the probabilities. */
  sse: number;
  /** p (1 − p), for each row. */
  weights: Float64Array;
}

export function evaluate(
  { start, column, value, response }: SparseRows,
  members: Int32Array,
  working: Float64Array,
): Evaluation {
  const gradient = new Float64Array(working.length);
  const weights = new Float64Array(members.length);
  let loss = 0;
  let sse = 0;
  for (let i = 0; i < members.length; i++) {
    const row = members[i];
    const from = start[row];
    const to = start[row + 1];
    let logOdds = 0;
    for (let at = from; at < to; at++) logOdds += value[at] * working[column[at]];
    const sign = 1 - 2 * response[row];
    const against = sign * logOdds;
    const tail = Math.exp(-Math.abs(against));
    const miss = (against > 0 ? 1 : tail) / (1 + tail);
    loss += Math.log1p(tail) + Math.max(0, against);
    sse += miss * miss;
    weights[i] = tail / (1 + tail) ** 2;
    const slope = 2 * sign * miss;
    for (let at = from; at < to; at++) gradient[column[at]] += slope * value[at];
  }
  return { working, deviance: 2 * loss, gradient, sse, weights };
}

/** 2 XᵀWX, row by row. */
export function hessianOf(
  { start, column, value }: SparseRows,
  members: Int32Array,
  { working, weights }: Evaluation,
): Float64Array {
  const size = working.length;
  const hessian = new Float64Array(size * size);
  for (let i = 0; i < members.length; i++) {
    const from = start[members[i]];
    for (let at = from, to = start[members[i] + 1]; at < to; at++) {
      const scaled = 2 * weights[i] * value[at];
      const line = column[at] * size;
      for (let other = from; other <= at; other++)
        hessian[line + column[other]] += scaled * value[other];
    }
  }
  for (let i = 0; i < size; i++)
    for (let j = 0; j < i; j++) hessian[j * size + i] = hessian[i * size + j];
  return hessian;
}
