import { range } from '../../../arrays';
import { dot, norm } from '../../../vectors';
import type { Design } from '../../terms/design';
import type { ModelChoice } from '../../terms/model-choice';
import { termsInBasis } from './basis';
import { product, transposed } from './matrix';
import { backSubstitute } from './qr';
import type { Reduction } from './rank';

/** How the data's own terms become the variables that the penalty acts on. Intercept first. */
export interface Scaling {
  means: number[];
  /** Population standard deviations, as in scikit-learn's StandardScaler. */
  deviations: number[];
  shifts: number[];
  divisors: number[];
}

/** Rows in those variables that stand for any number of the table's: an upper triangle or trapezoid. */
export interface Reduced {
  matrix: Float64Array[];
  target: number[];
}

/** The same, with one row for each independent variable. */
export interface Echelon extends Reduced {
  /** Indices of the independent variables. */
  basis: number[];
  /** Each of the others, as a combination of those. Worked out on demand, as the lasso needs none. */
  dependents(): { index: number; weights: Float64Array }[];
}

export function scalingOf(
  design: Design,
  { triangle, combinations }: Reduction,
  { standardize }: ModelChoice,
): Scaling {
  const own = product(triangle, product(combinations, termsInBasis(design)));
  const means = own.map((column) => column[0] / triangle[0][0]);
  const deviations = own.map((column) => norm(column.subarray(1)) / Math.abs(triangle[0][0]));
  const shifts = means.map((mean, term) => (standardize && term > 0 ? mean : 0));
  const divisors = deviations.map((deviation) => (standardize && deviation) || 1);
  return { means, deviations, shifts, divisors };
}

/** Turns terms, each a column of working terms, into the variables, in place. */
function scaled(terms: Float64Array[], { shifts, divisors }: Scaling): Float64Array[] {
  terms.forEach((column, term) => {
    column[0] -= shifts[term];
    for (let i = 0; i < column.length; i++) if (column[i] !== 0) column[i] /= divisors[term];
  });
  return terms;
}

function targetOf({ responseMean }: Design, centred: Float64Array, corner: number): number[] {
  return Array.from(centred).with(0, centred[0] + responseMean * corner);
}

export function echelonOf(
  design: Design,
  { basis, triangle, combinations, projection }: Reduction,
  scaling: Scaling,
): Echelon {
  const variables = scaled(product(combinations, termsInBasis(design)), scaling);
  const pivots = basis.map((index) => variables[index]);
  return {
    matrix: transposed(product(triangle, variables)),
    target: targetOf(design, projection, triangle[0][0]),
    basis,
    dependents: () =>
      range(variables.length)
        .filter((index) => !basis.includes(index))
        .map((index) => ({ index, weights: backSubstitute(pivots, variables[index]) })),
  };
}

/** Gives what turns the triangle of any of the design's rows into the variables, with the whole of their error. */
export function reducerOf(design: Design, scaling: Scaling): (rowsOfR: Float64Array[]) => Reduced {
  const variables = scaled(termsInBasis(design), scaling);
  return (rowsOfR) => {
    const columns = transposed(rowsOfR);
    return {
      matrix: transposed(product(columns, variables)),
      target: targetOf(design, columns[variables.length], columns[0][0]),
    };
  };
}

/** The intercept that is best for the other variables. It must be 0 among them. */
export const freeIntercept = ({ matrix, target }: Reduced, variables: number[]): number =>
  (target[0] - dot(matrix[0], variables)) / matrix[0][0];

/** ‖target − matrix × variables‖². It passes over the variables that are zero, and four rows share each pass. */
export function squaredError({ matrix, target }: Reduced, variables: number[]): number {
  const indices: number[] = [];
  for (let j = 0; j < variables.length; j++) if (variables[j] !== 0) indices.push(j);
  const last = matrix.length - 1;
  let total = 0;
  for (let i = 0, first = 0; i <= last; i += 4) {
    while (first < indices.length && indices[first] < i) first++;
    const a = matrix[i], b = matrix[Math.min(i + 1, last)], c = matrix[Math.min(i + 2, last)], d = matrix[Math.min(i + 3, last)]; // prettier-ignore
    let fa = 0, fb = 0, fc = 0, fd = 0; // prettier-ignore
    for (let k = first; k < indices.length; k++) {
      const j = indices[k], value = variables[j]; // prettier-ignore
      fa += a[j] * value;
      fb += b[j] * value;
      fc += c[j] * value;
      fd += d[j] * value;
    }
    total += (fa - target[i]) ** 2;
    if (i + 1 <= last) total += (fb - target[i + 1]) ** 2;
    if (i + 2 <= last) total += (fc - target[i + 2]) ** 2;
    if (i + 3 <= last) total += (fd - target[i + 3]) ** 2;
  }
  return total;
}
