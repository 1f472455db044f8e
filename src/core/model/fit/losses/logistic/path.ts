import { sum } from '../../../../arrays';
import { stage, type Progress } from '../../../../progress';
import { dot } from '../../../../vectors';
import type { Design } from '../../../terms/design';
import { choleskySolver } from '../../cholesky';
import { rowsOfBlocks, type FoldFit, type Folds } from '../../folds';
import type { Knot } from '../../penalties/lasso/homotopy';
import { methodOf } from '../../penalties/methods';
import type { Solved } from '../../penalties/penalty';
import { evaluate, hessianOf, logLoss, type Evaluation } from './deviance';
import { Newton } from './newton';
import { coefficientsOf, logOddsOf, sparseRowsOf, type SparseRows } from './sparse-rows';

/** In deviance, where a coefficient that is off by its standard error costs 1. */
const TOLERANCES = { exact: 1e-13, path: 1e-9, fold: 1e-3 };
/** With more entries than these, a fold is fitted at every so many λs, and interpolated between them. */
const SPARSER = { entries: 20_000, stride: 4 };

type Point = Evaluation & { lambda: number };
type Unsolved = Pick<Solved, 'scaling' | 'penalizeIntercept' | 'penalty'>;

/** From the largest λ down, each from where the two before it lead. It lacks λ = 0 if the classes are separated. */
function* pointsOf(
  rows: SparseRows,
  members: Int32Array,
  solved: Unsolved,
  lambdas: number[],
  tolerance: number,
): Progress<Point[]> {
  const scales = Float64Array.from(rows.sizes, (size, j) =>
    j > 0 || solved.penalizeIntercept ? solved.scaling.divisors[j] / size : 0,
  );
  const newton = new Newton(rows, members, methodOf(solved), scales);
  const points: Point[] = [];
  for (const lambda of lambdas.toReversed()) {
    const last = points.at(-1)?.working ?? new Float64Array(scales.length);
    const before = (lambda > 0 && points.at(-2)?.working) || last;
    const start = last.map((value, j) => value && 2 * value - before[j]);
    const share = points.length / lambdas.length;
    const point = yield* stage(newton.solve(lambda, start, tolerance), share, share);
    // Each row's weight is needed no more.
    if (point) points.push({ ...point, weights: new Float64Array(), lambda });
  }
  return points;
}

function knotOf(
  rows: SparseRows,
  { scaling: { divisors, shifts } }: Unsolved,
  { lambda, working, deviance, sse }: Point,
): Knot {
  const coefficients = coefficientsOf(rows, working);
  const variables = coefficients.map((value, j) => value * divisors[j]);
  variables[0] += dot(coefficients, shifts);
  return { lambda, coefficients: variables, losses: [deviance, sse] };
}

/** The roots of the diagonal of (XᵀWX)⁻¹, in the data's own units. */
function standardErrorsAt(rows: SparseRows, members: Int32Array, working: Float64Array): number[] {
  const { centers, sizes } = rows;
  const solve = choleskySolver(
    hessianOf(rows, members, evaluate(rows, members, working)),
    working.map(() => 0),
  );
  return sizes.map((_, term) => {
    const loading = working.map(
      (__, j) => (Number(j === term) - (term === 0 ? centers[j] : 0)) / sizes[j],
    );
    return Math.sqrt(2 * dot(loading, solve(loading)));
  });
}

const allOf = ({ response }: Design): Int32Array => Int32Array.from(response.keys());

export function* logisticPath(
  design: Design,
  solved: Solved,
  lambdas: number[],
): Progress<Pick<Solved, 'knots' | 'standardErrors'>> {
  const [rows, members] = [sparseRowsOf(design, solved), allOf(design)];
  const tolerance = lambdas.length > 2 ? TOLERANCES.path : TOLERANCES.exact;
  const points = yield* pointsOf(rows, members, solved, lambdas, tolerance);
  const unpenalized = points.find(({ lambda }) => lambda === 0);
  return {
    knots: points.map((point) => knotOf(rows, solved, point)),
    standardErrors:
      unpenalized && solved.dependentTerms.length === 0
        ? standardErrorsAt(rows, members, unpenalized.working)
        : undefined,
  };
}

/** The mean log loss of some rows at each λ, with their log odds interpolated between the points. */
function errorsOn(
  rows: SparseRows,
  members: Int32Array,
  points: Point[],
  lambdas: number[],
): number[] {
  const logOdds = points.map(({ working }) => logOddsOf(rows, members, working));
  return lambdas.map((lambda) => {
    const next = points.findIndex((point) => point.lambda <= lambda);
    const [above, below] =
      next < 0 ? [points.length - 1, points.length - 1] : [Math.max(0, next - 1), next];
    const share =
      above === below
        ? 0
        : (lambda - points[below].lambda) / (points[above].lambda - points[below].lambda);
    const [high, low] = [logOdds[above], logOdds[below]];
    let total = 0;
    for (let i = 0; i < members.length; i++)
      total += logLoss(rows.response[members[i]], low[i] + share * (high[i] - low[i]));
    return total / members.length;
  });
}

export function* logisticFolds(
  design: Design,
  solved: Solved,
  folds: Folds,
  lambdas: number[],
  least: number,
): Progress<FoldFit[]> {
  const rows = sparseRowsOf(design, solved);
  const blocks = rowsOfBlocks(folds);
  const stride = rows.value.length > SPARSER.entries ? SPARSER.stride : 1;
  const fits: FoldFit[] = [];
  for (const [i, { test, train }] of folds.list.entries()) {
    const share = sum(train.map((block) => blocks[block].length)) / solved.rows;
    const own = lambdas.map((lambda) => share * lambda);
    const members = allOf(design).filter((row) => train.includes(folds.blockOf[row]));
    // A fold may be separated where the whole is not, so the least λ that changes anything stands in for 0.
    const fitted = own
      .filter((_, l) => l < 2 || (own.length - 1 - l) % stride === 0)
      .map((lambda) => lambda || share * least);
    const path = pointsOf(rows, members, solved, [...new Set(fitted)], TOLERANCES.fold);
    const points = yield* stage(path, i / folds.list.length, (i + 1) / folds.list.length);
    const errors = errorsOn(rows, Int32Array.from(blocks[test]), points, own);
    fits.push({ test, share, errors, knots: points.map((point) => knotOf(rows, solved, point)) });
  }
  return fits;
}
