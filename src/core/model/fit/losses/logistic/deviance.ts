import { addTransposed, CHUNK_ROWS, multiply, type Chunk } from './chunks';

/** Written so that neither tail overflows or loses its digits. */
export const logLoss = (response: number, logOdds: number): number =>
  Math.log1p(Math.exp(-Math.abs(logOdds))) + Math.max(0, response ? -logOdds : logOdds);

interface Losses {
  /** Twice the log loss. */
  deviance: number;
  /** Of the probabilities. */
  sse: number;
}

/** Of some rows at one point. */
export interface Evaluation extends Losses {
  working: Float64Array;
  gradient: Float64Array;
}

/** exp(−x) at the middle of each 64th, up to 40. */
const DECAYS = Float64Array.from({ length: 40 * 64 }, (_, k) => Math.exp(-(k + 0.5) / 64));

/** exp(−x) for x ≥ 0, to 15 digits, by Taylor's series. It halves what a row costs with `Math.exp`. */
function decay(x: number, decays: Float64Array): number {
  if (!(x < 40)) return Math.exp(-x);
  const k = (x * 64) | 0;
  const r = (k + 0.5) / 64 - x;
  const square = r * r;
  return decays[k] * (1 + r + square * (1 / 2 + r * (1 / 6) + square * (1 / 24 + r * (1 / 120))));
}

const LOG_ODDS = new Float64Array(CHUNK_ROWS);

/** Adds a chunk's deviance and squared error to `total`, and turns each row's log odds into the deviance's slope. */
function toSlopes(signs: Float64Array, values: Float64Array, total: Losses): void {
  const decays = DECAYS;
  // Π (1 + tail) − 1, so that one logarithm serves all the rows.
  let growth = 0;
  let linear = 0;
  let sse = 0;
  for (let i = 0; i < signs.length; i++) {
    const sign = signs[i];
    const against = sign * values[i];
    const size = Math.abs(against);
    const tail = decay(size, decays);
    const miss = (against > 0 ? 1 : tail) / (1 + tail);
    growth = growth * (1 + tail) + tail;
    linear += against + size;
    sse += miss * miss;
    values[i] = 2 * sign * miss;
  }
  total.deviance += 2 * Math.log1p(growth) + linear;
  total.sse += sse;
}

export function evaluate(chunks: Chunk[], working: Float64Array): Evaluation {
  const total = { working, deviance: 0, gradient: new Float64Array(working.length), sse: 0 };
  for (const chunk of chunks) {
    multiply(chunk, working, LOG_ODDS);
    toSlopes(chunk.signs, LOG_ODDS, total);
    addTransposed(chunk, LOG_ODDS, total.gradient);
  }
  return total;
}

export function meanLogLoss(chunks: Chunk[], working: Float64Array): number {
  const total = { deviance: 0, sse: 0 };
  let rows = 0;
  for (const chunk of chunks) {
    multiply(chunk, working, LOG_ODDS);
    toSlopes(chunk.signs, LOG_ODDS, total);
    rows += chunk.signs.length;
  }
  return total.deviance / 2 / rows;
}

/** The most that a step moves any row's log odds. */
export const largestMove = (chunks: Chunk[], step: Float64Array): number =>
  chunks.reduce((most, chunk) => {
    multiply(chunk, step, LOG_ODDS);
    for (let i = 0; i < chunk.signs.length; i++) most = Math.max(most, Math.abs(LOG_ODDS[i]));
    return most;
  }, 0);

/** Turns log odds into 2 p (1 − p). */
export function toWeights(values: Float64Array, rows: number): void {
  const decays = DECAYS;
  for (let i = 0; i < rows; i++) {
    const tail = decay(Math.abs(values[i]), decays);
    values[i] = (2 * tail) / ((1 + tail) * (1 + tail));
  }
}
