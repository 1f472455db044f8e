import { extent } from '../../../../arrays';
import type { Progress } from '../../../../progress';
import { dot } from '../../../../vectors';
import { svdOf } from '../../decompose/svd/svd';
import type { Knot } from '../lasso/homotopy';
import type { Reduced } from '../lasso/lasso';

/** A singular value below this share of the largest is rounding, as when a fold lacks a category. */
const NOISE = 1e-13;

/** Ridge at each λ, in the variables that are penalized, intercept first. */
export function* ridgeKnots(
  { matrix, target }: Reduced,
  penalizeIntercept: boolean,
  lambdas: number[],
): Progress<Knot[]> {
  // The first row belongs to a free intercept alone, so leaving it out is the same as centring.
  const skip = penalizeIntercept ? 0 : 1;
  const size = matrix[0].length;
  const rows = matrix.slice(skip, size);
  const { values, left, right } = yield* svdOf(
    rows.map((_, j) => rows.map((row) => row[j + skip])),
  );
  const least = NOISE * extent(values)[1];
  const projections = left.map((vector) => dot(vector, target.slice(skip, size)));
  const [first, ...others] = matrix[0];
  return lambdas.map((lambda) => {
    const slopes = rows.map(() => 0);
    values.forEach((value, k) => {
      if (!(value > least)) return;
      const share = (value * projections[k]) / (value ** 2 + lambda);
      right[k].forEach((part, j) => (slopes[j] += share * part));
    });
    return {
      lambda,
      coefficients: penalizeIntercept
        ? slopes
        : [(target[0] - dot(others, slopes)) / first, ...slopes],
    };
  });
}
