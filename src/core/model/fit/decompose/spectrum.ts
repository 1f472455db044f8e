import type { Progress } from '../../../progress';
import { dotBetween, product, transposed, zeros } from './matrix';
import type { Echelon } from './reduced';
import type { Svd } from './svd/factors';
import { svdOf } from './svd/svd';

/** I − vvᵀ, where v is `head` in one of the independent variables, and `tail` in the dependent ones. */
interface Reflection {
  head: number;
  tail: Float64Array;
}

/** Reflects a vector that is given in the same two parts. Gives its new head. */
function reflect(by: Reflection, head: number, tail: Float64Array): number {
  const factor = by.head * head + dotBetween(by.tail, tail, 0, tail.length);
  if (factor !== 0) for (let i = 0; i < tail.length; i++) tail[i] -= factor * by.tail[i];
  return head - factor * by.head;
}

/** Householder QR of an identity matrix that stands on `tails`, which are columns. Their span is the row space. */
function rowSpaceQr(tails: Float64Array[]): { reflections: Reflection[]; rowsOfR: Float64Array[] } {
  const rowsOfR = zeros(tails.length, tails.length);
  const reflections = tails.map((tail, k) => {
    const length = tail.reduce((total, value) => Math.hypot(total, value), 1);
    const divisor = Math.sqrt(length) * Math.sqrt(length + 1);
    const reflection = { head: (length + 1) / divisor, tail: tail.map((value) => value / divisor) };
    rowsOfR[k][k] = -length;
    for (let j = k + 1; j < tails.length; j++) rowsOfR[k][j] = reflect(reflection, 0, tails[j]);
    return reflection;
  });
  return { reflections, rowsOfR };
}

/**
 * The SVD of the penalized variables. Both sets of vectors have a zero for an intercept that is free.
 * Dependent variables are folded into an orthonormal basis of the row space first, so the null space
 * is exact and λ = 0 gives the minimum-norm answer.
 */
export function* penalizedSvd(echelon: Echelon, penalizeIntercept: boolean): Progress<Svd> {
  // The first row belongs to a free intercept alone, so leaving it out is the same as centring.
  const skip = penalizeIntercept ? 0 : 1;
  const [basis, dependents] = [echelon.basis.slice(skip), echelon.dependents()];
  if (basis.length === 0) return { values: [], left: [], right: [] };
  const columns = transposed(echelon.matrix.slice(skip));
  const pivots = basis.map((index) => columns[index]);
  const rowSpace =
    dependents.length > 0
      ? rowSpaceQr(transposed(dependents.map(({ weights }) => weights.subarray(skip))))
      : undefined;
  const square = rowSpace ? product(pivots, rowSpace.rowsOfR) : pivots;
  const { values, left, right } = yield* svdOf(square.map((column) => Array.from(column)));
  const inAllVariables = (vector: number[]): number[] => {
    const all = columns.map(() => 0);
    const tail = new Float64Array(dependents.length);
    for (let k = basis.length - 1; k >= 0; k--)
      all[basis[k]] = rowSpace ? reflect(rowSpace.reflections[k], vector[k], tail) : vector[k];
    dependents.forEach(({ index }, i) => (all[index] = tail[i]));
    return all;
  };
  return {
    values,
    left: penalizeIntercept ? left : left.map((vector) => [0].concat(vector)),
    right: right.map(inAllVariables),
  };
}
