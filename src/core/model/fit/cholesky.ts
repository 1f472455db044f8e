/** Keeps a matrix of dependent terms positive definite. It slows Newton's steps a little, and does not move their end. */
const JITTER = 1e-12;

/** Factors a symmetric matrix, given row by row, with `added` on its diagonal. The result solves for any right side. */
export function choleskySolver(
  matrix: Float64Array,
  added: Float64Array,
): (side: Float64Array) => Float64Array {
  const size = added.length;
  const lower = new Float64Array(matrix.length);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = matrix[i * size + j];
      for (let k = 0, a = i * size, b = j * size; k < j; k++) rest -= lower[a++] * lower[b++];
      lower[i * size + j] =
        j < i
          ? rest / lower[j * size + j]
          : Math.sqrt(Math.max(rest + added[i], JITTER * matrix[i * size + i]) || 1);
    }
  }
  return (side) => {
    const x = side.slice();
    for (let i = 0; i < size; i++) {
      for (let k = 0; k < i; k++) x[i] -= lower[i * size + k] * x[k];
      x[i] /= lower[i * size + i];
    }
    for (let i = size - 1; i >= 0; i--) {
      x[i] /= lower[i * size + i];
      for (let k = 0; k < i; k++) x[k] -= lower[i * size + k] * x[i];
    }
    return x;
  };
}
