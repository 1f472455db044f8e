import { sum } from '../../../../arrays';
import { stage, type Progress } from '../../../../progress';
import type { Design } from '../../../terms/design';
import { combination } from '../../decompose/matrix';
import { rowsOfBlocks, type FoldFit, type Folds } from '../../folds';
import { between } from '../../penalties/lasso/homotopy';
import { methodOf } from '../../penalties/methods';
import type { QuadraticMinimizer, Solved } from '../../penalties/penalty';
import { toCoefficients } from '../../solution';
import { chunksOf, type Chunk } from './chunks';
import { evaluate, largestMove, meanLogLoss } from './deviance';
import { hessianOf } from './hessian';
import { effortsFor, thinned } from './effort';
import { interpolate, polynomialThrough, type Point } from './interpolate';
import { Newton } from './newton';
import { WorkingVariables } from './variables';

/** A λ between those that were fitted is interpolated through so many of them. */
const INTERPOLATED_POINTS = 6;
/** The whole table's Hessian is interpolated between points whose log odds differ by at most this. */
const HESSIAN_SPAN = 2;

/** The Hessian at each point of a path. It is exact at both ends, as a stale one would bias the folds' first steps. */
function* hessiansAlong(chunks: Chunk[][], path: Float64Array[]): Generator<Float64Array, void> {
  const someRows = chunks.map(([first]) => first);
  let [from, before] = [0, hessianOf(chunks.flat(), path[0])];
  yield before;
  while (from < path.length - 1) {
    const moves: number[] = [];
    for (const point of path.slice(from + 1)) {
      const move = largestMove(someRows, combination(point, -1, path[from]));
      if (move > HESSIAN_SPAN && moves.length > 0) break;
      moves.push(move);
    }
    from += moves.length;
    const after = hessianOf(chunks.flat(), path[from]);
    const change = combination(after, -1, before);
    for (const move of moves.slice(0, -1))
      yield combination(before, Math.min(1, move / moves[moves.length - 1]) || 0, change);
    yield (before = after);
  }
}

/** The whole table's fit at one λ, which every fold's is near. */
interface WholeFit {
  lambda: number;
  working: Float64Array;
  minimize: QuadraticMinimizer;
  /** Of each block's deviance. */
  gradients: Float64Array[];
}

/** One fold's path, from the largest λ down. */
class FoldPath {
  readonly points: Point[] = [];
  /** Each point less the whole table's. */
  private readonly offsets: Point[] = [];

  constructor(
    readonly fold: Folds['list'][number] & { share: number },
    private readonly newton: Newton,
    private readonly heldOut: Chunk[],
    private readonly efforts: ReturnType<typeof effortsFor>,
  ) {}

  *extend(whole: WholeFit): Progress<void> {
    const { lambda } = whole;
    const values = yield* this.solve(whole);
    this.points.push({ lambda, values });
    this.offsets.push({ lambda, values: combination(values, -1, whole.working) });
  }

  private *solve({ lambda, working, minimize, gradients }: WholeFit): Progress<Float64Array> {
    const { fold, offsets, efforts } = this;
    // The fold's objective is about its share of the whole one, so one factorization serves all folds.
    const guide: QuadraticMinimizer = (gradient, from) =>
      minimize(combination(gradient, 1 / fold.share - 1, gradient), from);
    const gradient = fold.train
      .map((block) => gradients[block])
      .reduce((total, part) => combination(total, 1, part));
    const first = guide(gradient, working);
    const lacksOneBlock = fold.train.length === gradients.length - 1;
    if (
      lacksOneBlock &&
      largestMove(this.heldOut, combination(first, -1, working)) < efforts.trustedMove
    )
      return first;
    const start =
      offsets.length > 0
        ? combination(working, 1, polynomialThrough(offsets.slice(-2), lambda))
        : first;
    return (yield* this.newton.solve(fold.share * lambda, start, efforts.fold.tolerance, guide))
      .working;
  }
}

/** A fold may be separated where the whole is not, so `least`, the least λ that changes anything, stands in for 0. */
export function* logisticFolds(
  design: Design,
  solved: Solved,
  folds: Folds,
  lambdas: number[],
  least: number,
): Progress<FoldFit[]> {
  const [variables, efforts] = [new WorkingVariables(design, solved), effortsFor(solved)];
  const blocks = rowsOfBlocks(folds);
  const chunks = chunksOf(variables, design.response, blocks);
  const newtonOn = (chosen: Chunk[][]): Newton =>
    new Newton(chosen.flat(), methodOf(solved), variables.scales);
  const paths = folds.list.map(({ test, train }) => {
    const share = sum(train.map((block) => blocks[block].length)) / solved.rows;
    const newton = newtonOn(train.map((block) => chunks[block]));
    return new FoldPath({ test, train, share }, newton, chunks[test], efforts);
  });

  const positive = lambdas.map((lambda) => lambda || least);
  const fitted = thinned([...new Set(positive)].toReversed(), efforts.fold);
  const wholePath = fitted.map((lambda) =>
    variables.workingOf(toCoefficients(solved.scaling, between(solved.knots, lambda))),
  );
  let i = 0;
  for (const hessian of hessiansAlong(chunks, wholePath)) {
    const [lambda, working] = [fitted[i], wholePath[i]];
    const minimize = newtonOn(chunks).minimizerOf(hessian, lambda);
    const gradients = chunks.map((block) => evaluate(block, working).gradient);
    const done = i++ / fitted.length;
    for (const path of paths) {
      yield* stage(path.extend({ lambda, working, minimize, gradients }), done, done);
      yield done;
    }
  }

  // The training loss is known at every λ, and a held-out loss differs from it by little, which interpolates well.
  const lossKnots = solved.knots.map((knot) => ({ ...knot, coefficients: knot.losses ?? [] }));
  const trainingLoss = (lambda: number): number => between(lossKnots, lambda)[0] / 2 / solved.rows;
  const fits: FoldFit[] = [];
  for (const { fold, points } of paths) {
    const { test, share } = fold;
    const gaps = points.map(({ lambda, values }) => ({
      lambda,
      values: Float64Array.of(meanLogLoss(chunks[test], values) - trainingLoss(lambda)),
    }));
    const errors = positive.map(
      (lambda) => trainingLoss(lambda) + interpolate(gaps, lambda, INTERPOLATED_POINTS)[0],
    );
    const knots = positive.map((lambda, l) =>
      variables.knotOf(share * lambdas[l], interpolate(points, lambda, INTERPOLATED_POINTS)),
    );
    fits.push({ test, share, errors, knots: knots.toReversed() });
    yield 1;
  }
  return fits;
}
