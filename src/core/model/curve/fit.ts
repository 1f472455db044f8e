import { InputError } from '../../input-error';
import { stage, type Progress } from '../../progress';
import { dot, type Vector } from '../../vectors';
import { evenSample } from '../validation/fit';
import { absoluteLoss, leastAbsolute, reweighted } from './absolute';
import { patternIn } from './pattern';
import { isFixed, withCurveRows, type CurveProblem } from './problem';
import { AS_GOOD, isLoose, runaways } from './runaway';
import { isAsGood, multistart } from './search/multistart';
import { projectionOf } from './search/projection';
import { simplest } from './search/simplest';
import { descend, squaresOf, type Descent } from './squares';
import { uncertaintyAt, type Uncertainty } from './uncertainty';

/** Plain data. Parameters are named by their places in the equation's list. */
export interface CurveFit extends Uncertainty {
  values: Vector;
  sse: number;
  /** What was minimized. */
  objective: number;
  reason: 'converged' | 'out-of-budget' | 'undetermined' | 'on-bound';
  /** The parameters that can grow without limit and fit about as well. */
  runaway: number[];
  /** A different curve that fits about as well. */
  rival?: Vector;
  /** The predictor along which the residuals show a pattern. */
  pattern?: string;
}

/** The search is made on so many rows, and its best few ends are then finished on all. */
const SEARCH_ROWS = 600;
const FINALISTS = 4;
const ITERATIONS = 300;
/** A rival differs from the best fit by so many standard errors in some parameter. */
const DIFFERENT = 4;

/** In the result, `sse` holds the problem's own loss. */
const finishFrom = (problem: CurveProblem, x: Vector): Progress<Descent> =>
  problem.loss === 'absolute'
    ? leastAbsolute(problem, x)
    : descend(squaresOf(problem), x, ITERATIONS, problem);

/** The simplest point of each of the best few minima. */
function* finalistsOf(problem: CurveProblem): Progress<Vector[]> {
  const rows = problem.response.length;
  const sample =
    rows > SEARCH_ROWS ? withCurveRows(problem, evenSample(rows, SEARCH_ROWS)) : problem;
  let ends = (yield* multistart(sample)).filter(({ sse }) => sse < Infinity);
  const finalists: Vector[] = [];
  const projection = projectionOf(sample);
  // The rest are too much worse to overtake the best, even on all rows.
  const most = 2 * (ends[0]?.sse ?? 0);
  while (ends.length > 0 && finalists.length < FINALISTS && ends[0].sse <= most) {
    const equal = ends.filter(({ sse }) => isAsGood(sse, ends[0].sse, sample));
    const { x } = yield* stage(
      descend(
        projection,
        simplest(
          sample,
          equal.map((end) => end.x),
        ),
        ITERATIONS,
        sample,
      ),
      1,
      1,
    );
    finalists.push(simplest(sample, [projection.completed(x)]));
    ends = ends.slice(equal.length);
  }
  return finalists;
}

function* searched(problem: CurveProblem): Progress<Descent[]> {
  const finalists = yield* stage(finalistsOf(problem), 0, 0.5);
  // Outliers can lead squares to the wrong minimum, so the search is repeated with them weighed down.
  if (problem.loss === 'absolute' && finalists.length > 0) {
    const { x } = yield* stage(leastAbsolute(problem, finalists[0]), 0.5, 0.6);
    finalists.push(...(yield* stage(finalistsOf(reweighted(problem, x, 1)), 0.6, 0.7)));
  }
  const ends: Descent[] = [];
  for (const [i, x] of finalists.entries()) {
    const [from, to] = [i, i + 1].map((done) => 0.7 + (0.3 * done) / finalists.length);
    ends.push(yield* stage(finishFrom(problem, x), from, to));
  }
  return ends;
}

function rivalAmong(
  problem: CurveProblem,
  best: Descent,
  at: Uncertainty,
  ends: Descent[],
): Vector | undefined {
  const { standardErrors, noise, residuals } = at;
  const margin = problem.loss === 'absolute' ? (AS_GOOD * noise) / 2 : AS_GOOD * noise ** 2;
  const squares = squaresOf(problem);
  return ends.find(
    ({ x, sse, hasConverged }) =>
      hasConverged &&
      sse < best.sse + margin &&
      standardErrors.some(
        (error, j) => error !== null && Math.abs(x[j] - best.x[j]) > DIFFERENT * error,
      ) &&
      squares.residuals(x).some((residual, i) => Math.abs(residual - residuals[i]) > 0.2 * noise),
  )?.x;
}

/** Whether a descent from the user's start can be taken with no search for a better one. */
const isConvincing = (
  problem: CurveProblem,
  { x, hasConverged }: Descent,
  at: Uncertainty,
): boolean =>
  hasConverged &&
  at.standardErrors.every(
    (error, j) => isFixed(problem.bounds[j]) || (error !== null && !isLoose(x[j], error)),
  ) &&
  !patternIn(problem, at.residuals);

/** The best fit that can be found, and what is doubtful about it. */
export function* fitCurve(problem: CurveProblem): Progress<CurveFit> {
  const { starts } = problem;
  const own = starts.every((start) => start !== undefined)
    ? yield* stage(finishFrom(problem, starts), 0, 0.1)
    : undefined;
  const atOwn = own && own.sse < Infinity ? uncertaintyAt(problem, own.x) : undefined;
  const ends =
    own && atOwn && isConvincing(problem, own, atOwn)
      ? []
      : yield* stage(searched(problem), 0.1, 0.9);
  ends.sort((a, b) => a.sse - b.sse);
  // Of equal fits, the user's keeps the parameters in the roles that they meant.
  const isOwnBest =
    own &&
    atOwn &&
    (ends.length === 0 || (own.hasConverged && isAsGood(own.sse, ends[0].sse, problem)));
  const best: Descent | undefined = isOwnBest ? own : ends[0];
  if (!best || !(best.sse < Infinity))
    throw new InputError(
      'No values of the parameters were found that give the formula a value in every row. Try giving starts.',
    );
  const at = isOwnBest ? atOwn : uncertaintyAt(problem, best.x);
  const runaway = yield* stage(runaways(problem, best.x, at), 0.9, 1);
  const sse = dot(at.residuals, at.residuals);
  const isUndetermined = at.redundant.length + runaway.length > 0;
  return {
    ...at,
    standardErrors: at.standardErrors.map((error, j) => (runaway.includes(j) ? null : error)),
    values: best.x,
    sse,
    objective: problem.loss === 'absolute' ? absoluteLoss(at.residuals) : sse,
    reason: isUndetermined
      ? 'undetermined'
      : !best.hasConverged
        ? 'out-of-budget'
        : at.onBound.length > 0
          ? 'on-bound'
          : 'converged',
    runaway,
    rival: rivalAmong(problem, best, at, ends),
    pattern: patternIn(problem, at.residuals),
  };
}
