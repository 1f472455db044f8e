import { range } from '../../arrays';
import { eliminate, solveFactored } from './decompose/indicators/elimination';
import { zeros } from './decompose/matrix';

/** Keeps a matrix of dependent terms positive definite. It slows Newton's steps a little, and does not move their end. */
const JITTER = 1e-12;

/** Rows with the most zeros first, which keeps the factor sparse for longest. */
function sparsestFirst(matrix: Float64Array, size: number): number[] {
  const filled = range(size).map((i) => {
    let count = 0;
    for (let at = i * size, end = at + size; at < end; at++) count += Number(matrix[at] !== 0);
    return count;
  });
  return range(size).sort((a, b) => filled[a] - filled[b]);
}

function factorize(matrix: Float64Array, added: Float64Array, order: number[]): Float64Array[] {
  const size = order.length;
  const factor = zeros(size, size);
  for (let i = 0; i < size; i++) {
    const row = factor[i], from = order[i] * size; // prettier-ignore
    for (let j = i; j < size; j++) row[j] = matrix[from + order[j]];
  }
  for (let k = 0; k < size; k++) {
    const row = factor[k], own = order[k]; // prettier-ignore
    row[k] = Math.max(row[k] + added[own], JITTER * matrix[own * size + own]) || 1;
    eliminate(factor, k);
  }
  return factor;
}

/** Factors a symmetric matrix, given row by row, with `added` on its diagonal. The result solves for any right side. */
export function choleskySolver(
  matrix: Float64Array,
  added: Float64Array,
): (side: Float64Array) => Float64Array {
  const order = sparsestFirst(matrix, added.length);
  const factor = factorize(matrix, added, order);
  const x = new Float64Array(order.length);
  return (side) => {
    for (let k = 0; k < x.length; k++) x[k] = side[order[k]];
    solveFactored(factor, x);
    const solution = new Float64Array(x.length);
    for (let k = 0; k < x.length; k++) solution[order[k]] = x[k];
    return solution;
  };
}
