import { range } from '../../../../arrays';
import { stage, type Progress } from '../../../../progress';
import { dot } from '../../../../vectors';
import type { Design } from '../../../terms/design';
import { choleskySolver } from '../../cholesky';
import type { Knot } from '../../penalties/lasso/homotopy';
import { methodOf } from '../../penalties/methods';
import type { Solved } from '../../penalties/penalty';
import { chunksOf, type Chunk } from './chunks';
import type { Evaluation } from './deviance';
import { hessianOf } from './hessian';
import { effortsFor, EXACT, thinned } from './effort';
import { interpolate, polynomialThrough, type Point } from './interpolate';
import { Newton } from './newton';
import { WorkingVariables } from './variables';

/** A smooth path is continued through so many of its points, and interpolated through so many. */
const POINTS = { predictor: 4, interpolation: 8 };

/** Where the points so far lead. */
function predict(points: Point[], lambda: number, hasCorners: boolean): Float64Array {
  if (!hasCorners) return polynomialThrough(points.slice(-POINTS.predictor), lambda);
  const last = points[points.length - 1].values;
  return polynomialThrough(points.slice(-2), lambda).map((value, j) => last[j] && value);
}

const lossesOf = ({ deviance, sse }: Evaluation): number[] => [deviance, sse];

/** The roots of the diagonal of (XᵀWX)⁻¹, in the data's own units. */
function standardErrorsAt(
  { list }: WorkingVariables,
  chunks: Chunk[],
  working: Float64Array,
): number[] {
  const solve = choleskySolver(hessianOf(chunks, working), new Float64Array(working.length));
  return list.map((_, term) => {
    const loading = working.map(
      (__, j) => (Number(j === term) - (term === 0 ? list[j].center : 0)) / list[j].size,
    );
    return Math.sqrt(2 * dot(loading, solve(loading)));
  });
}

/** From the largest λ down. It lacks λ = 0 if the classes are separated. */
export function* logisticPath(
  design: Design,
  solved: Solved,
  lambdas: number[],
): Progress<Pick<Solved, 'knots' | 'standardErrors'>> {
  const variables = new WorkingVariables(design, solved);
  const [chunks] = chunksOf(variables, design.response, [range(solved.rows)]);
  const [penalty, { path: effort }] = [methodOf(solved), effortsFor(solved)];
  const newton = new Newton(chunks, penalty, variables.scales);
  const tolerance = lambdas.length > 2 ? effort.tolerance : EXACT;
  const falling = [...new Set(lambdas)].filter(Boolean).toReversed();
  const fitted = thinned(falling, effort);
  const [points, losses]: Point[][] = [[], []];
  let last: Float64Array = new Float64Array(variables.list.length);
  const odds = solved.responseMean / (1 - solved.responseMean);
  if (!solved.penalizeIntercept && odds > 0 && odds < Infinity) last[0] = Math.log(odds);
  for (const [i, lambda] of fitted.entries()) {
    const start = i > 0 ? predict(points, lambda, penalty.dropsTerms) : last;
    const done = i / fitted.length;
    const found = yield* stage(newton.solve(lambda, start, tolerance), done, done);
    last = found.working;
    points.push({ lambda, values: last });
    losses.push({ lambda, values: Float64Array.from(lossesOf(found)) });
    yield done;
  }
  const knots = falling.map((lambda): Knot => ({
    ...variables.knotOf(lambda, interpolate(points, lambda, POINTS.interpolation)),
    losses: [...interpolate(losses, lambda, POINTS.interpolation)],
  }));
  if (lambdas[0] > 0) return { knots };

  const unpenalized = yield* stage(newton.solve(0, last, EXACT), 1, 1);
  if (!unpenalized.isMinimum) return { knots };
  const { working } = unpenalized;
  return {
    knots: [...knots, { ...variables.knotOf(0, working), losses: lossesOf(unpenalized) }],
    standardErrors:
      solved.dependentTerms.length === 0 ? standardErrorsAt(variables, chunks, working) : undefined,
  };
}
