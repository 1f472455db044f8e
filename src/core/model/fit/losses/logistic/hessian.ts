import { zeros } from '../../decompose/matrix';
import { addFour, addToIndicators, CHUNK_ROWS, multiply, type Chunk } from './chunks';
import { toWeights } from './deviance';

const [WEIGHTS, FIRST, SECOND] = zeros(3, CHUNK_ROWS);

function weigh(column: Float64Array, weights: Float64Array, out: Float64Array): void {
  for (let i = 0; i < column.length; i++) out[i] = weights[i] * column[i];
}

/** Adds the products of dense columns k and k + 1, weighted as `u` and `v`, with those up to them. Eight sums share each pass. */
function addDensePairs(
  { signs, columns, dense }: Chunk,
  k: number,
  u: Float64Array,
  v: Float64Array,
  lines: Float64Array[],
): void {
  const rows = signs.length, upper = lines[dense[k]], lower = lines[dense[k + 1]]; // prettier-ignore
  for (let j = 0; j <= k; j += 4) {
    const a = columns[j], b = columns[j + 1], c = columns[j + 2], d = columns[j + 3]; // prettier-ignore
    let ua = 0, ub = 0, uc = 0, ud = 0, va = 0, vb = 0, vc = 0, vd = 0; // prettier-ignore
    for (let i = 0; i < rows; i++) {
      const x = u[i], y = v[i], ai = a[i], bi = b[i], ci = c[i], di = d[i]; // prettier-ignore
      ua += x * ai;
      va += y * ai;
      ub += x * bi;
      vb += y * bi;
      uc += x * ci;
      vc += y * ci;
      ud += x * di;
      vd += y * di;
    }
    addFour(upper, dense, j, ua, ub, uc, ud);
    addFour(lower, dense, j, va, vb, vc, vd);
  }
}

function addPairsOfOnes(
  { oneRows, oneVariables }: Chunk,
  weights: Float64Array,
  lines: Float64Array[],
): void {
  for (let at = 0, first = 0; at < oneRows.length; at++) {
    if (oneRows[at] !== oneRows[first]) first = at;
    const line = lines[oneVariables[at]], weight = weights[oneRows[at]]; // prettier-ignore
    for (let other = first; other <= at; other++) line[oneVariables[other]] += weight;
  }
}

/** The lower half is whole, but for where an indicator comes after a dense variable. */
function symmetrize(lines: Float64Array[], dense: Int32Array): void {
  const isDense = new Uint8Array(lines.length);
  for (const j of dense) isDense[j] = 1;
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i];
    for (let j = 0; j < i; j++) {
      if (isDense[j] > isDense[i]) line[j] = lines[j][i];
      else lines[j][i] = line[j];
    }
  }
}

/** 2 XᵀWX, row by row. */
export function hessianOf(chunks: Chunk[], working: Float64Array): Float64Array {
  const lines = zeros(working.length, working.length);
  const [{ dense }] = chunks;
  const count = new Set(dense).size;
  for (const chunk of chunks) {
    multiply(chunk, working, WEIGHTS);
    toWeights(WEIGHTS, chunk.signs.length);
    for (let k = 0; k < count; k += 2) {
      weigh(chunk.columns[k], WEIGHTS, FIRST);
      weigh(chunk.columns[k + 1], WEIGHTS, SECOND);
      addDensePairs(chunk, k, FIRST, SECOND, lines);
      addToIndicators(chunk, FIRST, lines[dense[k]]);
      addToIndicators(chunk, SECOND, lines[dense[k + 1]]);
    }
    addPairsOfOnes(chunk, WEIGHTS, lines);
  }
  symmetrize(lines, dense);
  return new Float64Array(lines[0].buffer);
}
