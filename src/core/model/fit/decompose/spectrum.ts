import { Matrix, QrDecomposition } from 'ml-matrix';
import { range } from '../../../arrays';
import type { Progress } from '../../../progress';
import { norm, transform } from '../../../vectors';
import { termsInBasis } from './basis';
import type { Design } from '../../terms/design';
import type { ModelChoice } from '../../terms/model-choice';
import { backSubstitute } from './qr';
import type { Reduction } from './rank';
import { svdOf } from './svd/svd';
import type { Svd } from './svd/factors';

/** How the data's own terms become the variables that the penalty acts on. Intercept first. */
export interface Scaling {
  means: number[];
  /** Population standard deviations, as in scikit-learn's StandardScaler. */
  deviations: number[];
  shifts: number[];
  divisors: number[];
}

export interface Spectrum {
  scaling: Scaling;
  /** The whole design in those variables, reduced to one row for each independent term. */
  reduced: number[][];
  /** Of its penalized part. Both sets of vectors have a zero for an intercept that is free. */
  svd: Svd;
}

/** Turns terms, written in the basis, into those variables, in place. */
export function applyScaling(terms: Matrix, { shifts, divisors }: Scaling): Matrix {
  const shifted = terms.getRow(0).map((value, term) => value - shifts[term]);
  return terms.setRow(0, shifted).divRowVector(divisors);
}

const columnsOf = (matrix: Matrix): number[][] => matrix.transpose().to2DArray();

/** A × B. It passes over B's zeros, as a term is made of its own predictor's powers alone. */
function product(a: Matrix, b: Matrix): Matrix {
  const result = new Matrix(a.rows, b.columns);
  const inner = range(b.rows);
  const filled = range(b.columns).map((j) => inner.filter((k) => b.get(k, j) !== 0));
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < b.columns; j++) {
      let total = 0;
      for (const k of filled[j]) total += a.get(i, k) * b.get(k, j);
      result.set(i, j, total);
    }
  }
  return result;
}

/**
 * The SVD of R G, for a G in echelon form. Dependent columns are folded into an orthonormal basis
 * of the row space first, so the null space is exact and λ = 0 gives the minimum-norm answer.
 */
function* rowSpaceSvd(r: Matrix, g: Matrix, basis: number[]): Progress<Svd> {
  const pivots = g.subMatrixColumn(basis);
  if (basis.length === g.columns) return yield* svdOf(columnsOf(product(r, pivots)));
  const pivotColumns = columnsOf(pivots);
  const order = [...basis, ...range(g.columns).filter((column) => !basis.includes(column))];
  const weights = order.map((column) => backSubstitute(pivotColumns, g.getColumn(column)));
  const { orthogonalMatrix, upperTriangularMatrix } = new QrDecomposition(new Matrix(weights));
  const svd = yield* svdOf(
    columnsOf(product(product(r, pivots), upperTriangularMatrix.transpose())),
  );
  const rowSpace = range(g.columns).map((column) => orthogonalMatrix.getRow(order.indexOf(column)));
  return { ...svd, right: svd.right.map((vector) => transform(rowSpace, vector)) };
}

export function* findSpectrum(
  design: Design,
  { basis, triangle, combinations }: Reduction,
  { standardize, penalizeIntercept }: ModelChoice,
): Progress<Spectrum> {
  const r = new Matrix(triangle).transpose();
  const g = product(new Matrix(combinations).transpose(), termsInBasis(design));
  const own = columnsOf(product(r, g));
  const means = own.map((column) => column[0] / r.get(0, 0));
  const deviations = own.map((column) => norm(column.slice(1)) / Math.abs(r.get(0, 0)));
  const shifts = means.map((mean, term) => (standardize && term > 0 ? mean : 0));
  const divisors = deviations.map((deviation) => (standardize && deviation) || 1);
  const scaling = { means, deviations, shifts, divisors };
  applyScaling(g, scaling);
  const scaled = { scaling, reduced: product(r, g).to2DArray() };
  if (penalizeIntercept) return { ...scaled, svd: yield* rowSpaceSvd(r, g, basis) };

  // R's first row belongs to the intercept alone, so leaving it out is the same as centring.
  if (basis.length === 1) return { ...scaled, svd: { values: [], left: [], right: [] } };
  const inner = (matrix: Matrix): Matrix =>
    matrix.subMatrix(1, matrix.rows - 1, 1, matrix.columns - 1);
  const { values, left, right } = yield* rowSpaceSvd(
    inner(r),
    inner(g),
    basis.slice(1).map((term) => term - 1),
  );
  const padded = (vectors: number[][]): number[][] => vectors.map((vector) => [0, ...vector]);
  return { ...scaled, svd: { values, left: padded(left), right: padded(right) } };
}
