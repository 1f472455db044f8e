import { sum } from '../../../../arrays';
import { stage, type Progress } from '../../../../progress';
import { withRows, type Design } from '../../../terms/design';
import { roundingLevels } from '../../decompose/basis';
import { splitOf } from '../../decompose/indicators/split';
import { indicatorTriangle } from '../../decompose/indicators/triangle';
import { merged, triangularize } from '../../decompose/qr';
import { reduce } from '../../decompose/rank';
import { echelonOf, reducerOf, squaredError, type Reduced } from '../../decompose/reduced';
import { rowsOfBlocks, type FoldFit, type Folds } from '../../folds';
import { between } from '../../penalties/lasso/homotopy';
import { methodOf } from '../../penalties/methods';
import type { Solved } from '../../penalties/penalty';

type TriangleOf = (chosen: number[]) => Progress<Float64Array[]>;

/** The triangle of any list of blocks. Where it is merged from theirs, runs from either end are kept, which spares most of the work. */
function trianglesOf(design: Design, blocks: number[][]): TriangleOf {
  const known = new Map<string, Float64Array[]>();
  const rowsOf = (chosen: number[]): Int32Array =>
    new Int32Array(([] as number[]).concat(...chosen.map((block) => blocks[block])));
  function* byHouseholder(chosen: number[]): Progress<Float64Array[]> {
    const key = String(chosen);
    const gap = chosen.findIndex((block, i) => block > chosen[0] + i);
    const cut = gap > 0 ? gap : chosen[0] === 0 ? chosen.length - 1 : 1;
    const triangle =
      known.get(key) ??
      (chosen.length === 1
        ? yield* triangularize(withRows(design, blocks[chosen[0]]))
        : merged(
            yield* byHouseholder(chosen.slice(0, cut)),
            yield* byHouseholder(chosen.slice(cut)),
          ));
    known.set(key, triangle);
    return triangle;
  }
  return function* (chosen) {
    const split = splitOf(design);
    return (
      (split && (yield* indicatorTriangle(split, rowsOf(chosen)))) ?? (yield* byHouseholder(chosen))
    );
  };
}

/** Each fold is reduced and solved as the whole table is, in the whole table's variables. */
export function* fitFolds(
  design: Design,
  solved: Solved,
  folds: Folds,
  lambdas: number[],
): Progress<FoldFit[]> {
  const blocks = rowsOfBlocks(folds);
  const triangleOf = trianglesOf(design, blocks);
  const heldOut: Reduced[] = [];
  const inVariables = reducerOf(design, solved.scaling);
  const { length } = folds.list;
  for (const [i, { test }] of folds.list.entries())
    heldOut.push(
      inVariables(yield* stage(triangleOf([test]), i / length / 2, (i + 1) / length / 2)),
    );
  const fits: FoldFit[] = [];
  for (const [i, { test, train }] of folds.list.entries()) {
    const [from, to] = [0.5 + i / length / 2, 0.5 + (i + 1) / length / 2];
    const rows = sum(train.map((block) => blocks[block].length));
    const share = rows / solved.rows;
    const own = lambdas.map((lambda) => share * lambda);
    const triangle = yield* stage(triangleOf(train), from, from);
    // A fold may lack a category. Without this, what rounding leaves of its indicator would be fitted.
    const reduction = reduce(triangle, roundingLevels(design), rows);
    const path = methodOf(solved).pathOf(
      echelonOf(design, reduction, solved.scaling),
      solved.penalizeIntercept,
      own.toReversed(),
    );
    const knots = yield* stage(path, from, to);
    const errors = own.map(
      (lambda) => squaredError(heldOut[i], between(knots, lambda)) / blocks[test].length,
    );
    fits.push({ test, knots, share, errors });
  }
  return fits;
}
