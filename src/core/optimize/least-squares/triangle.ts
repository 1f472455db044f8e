import type { Vector } from '../../vectors';

/** R and Qᵀb of a QR factorization. A column that follows from earlier ones has a zero on the diagonal. */
export interface Triangle {
  /** By columns. */
  upper: Vector[];
  projection: Vector;
}

/** A column is dependent if no more than this share of its length is new. */
const DEPENDENT = 1e-11;

/** Takes from `vector` its part along `unit`, and returns that part's length. */
export function removeAlong(vector: Float64Array, unit: Float64Array): number {
  let part = 0;
  for (let i = 0; i < vector.length; i++) part += vector[i] * unit[i];
  for (let i = 0; i < vector.length; i++) vector[i] -= part * unit[i];
  return part;
}

/** The length of a column, even if its squares would overflow or vanish. */
export function lengthOf(column: Float64Array): number {
  let squares = 0;
  for (let i = 0; i < column.length; i++) squares += column[i] * column[i];
  if (squares > 1e-250 && squares < 1e250) return Math.sqrt(squares);
  let [largest, total] = [0, 0];
  for (let i = 0; i < column.length; i++) largest = Math.max(largest, Math.abs(column[i]));
  if (!largest) return largest;
  for (let i = 0; i < column.length; i++) total += (column[i] / largest) ** 2;
  return largest * Math.sqrt(total);
}

/** Modified Gram-Schmidt, in place: the columns become orthonormal, and the target becomes its residual. */
export function triangleOf(columns: Float64Array[], target: Float64Array): Triangle {
  const [upper, projection]: [Vector[], Vector] = [[], []];
  for (const column of columns) {
    const whole = lengthOf(column);
    const parts: Vector = [];
    for (let k = 0; k < upper.length; k++)
      parts.push(whole && upper[k][k] && removeAlong(column, columns[k]));
    const rest = whole && parts.length > 0 ? lengthOf(column) : whole;
    const isNew = rest > DEPENDENT * whole && rest > 1e-300;
    const inverse = isNew ? 1 / rest : 0;
    for (let i = 0; i < column.length; i++) column[i] *= inverse;
    parts.push(isNew ? rest : 0);
    upper.push(parts);
    projection.push(whole === 0 ? 0 : removeAlong(target, column));
  }
  return { upper, projection };
}

/** Solves R x = side. A dependent column gets 0. */
export function backSolve(upper: Vector[], side: Vector): Vector {
  const x = side.slice();
  for (let j = x.length - 1; j >= 0; j--) {
    x[j] = upper[j][j] ? x[j] / upper[j][j] : 0;
    for (let k = 0; k < j; k++) x[k] -= upper[j][k] * x[j];
  }
  return x;
}

/** Minimizes ‖R x − projection‖² + ‖diag(damping) x‖², rotating each damping row into the triangle. */
export function dampedSolve({ upper, projection }: Triangle, damping: Vector): Vector {
  const [r, side] = [upper.map((column) => column.slice()), projection.slice()];
  const row = damping.slice();
  damping.forEach((weight, first) => {
    row.fill(0)[first] = weight;
    for (let j = first, rest = 0; j < row.length; j++) {
      if (row[j] === 0) continue;
      const size = Math.abs(r[j][j]) + Math.abs(row[j]);
      const length = size * Math.sqrt((r[j][j] / size) ** 2 + (row[j] / size) ** 2);
      const cosine = r[j][j] / length, sine = row[j] / length; // prettier-ignore
      for (let k = j; k < row.length; k++) {
        const above = r[k][j];
        r[k][j] = cosine * above + sine * row[k];
        row[k] = cosine * row[k] - sine * above;
      }
      const above = side[j];
      side[j] = cosine * above + sine * rest;
      rest = cosine * rest - sine * above;
    }
  });
  return backSolve(r, side);
}
