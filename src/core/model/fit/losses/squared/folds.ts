import { Matrix } from 'ml-matrix';
import { sum } from '../../../../arrays';
import { stage, type Progress } from '../../../../progress';
import { termsInBasis } from '../../decompose/basis';
import { merged, triangularize } from '../../decompose/qr';
import { applyScaling } from '../../decompose/spectrum';
import { withRows, type Design } from '../../../terms/design';
import type { Solved } from '../../penalties/penalty';
import { between } from '../../penalties/lasso/homotopy';
import { squaredError, type Reduced } from '../../penalties/lasso/lasso';
import { memoize } from 'es-toolkit';
import { rowsOfBlocks, type FoldFit, type Folds } from '../../folds';
import { methodOf } from '../../penalties/methods';

/** The triangle of any list of blocks. Runs from either end are kept, which spares most of the work. */
function mergerOf(triangles: Float64Array[][]): (blocks: number[]) => Float64Array[] {
  const triangleOf: (blocks: number[]) => Float64Array[] = memoize(
    (blocks: number[]) => {
      if (blocks.length === 1) return triangles[blocks[0]];
      const gap = blocks.findIndex((block, i) => block > blocks[0] + i);
      const cut = gap > 0 ? gap : blocks[0] === 0 ? blocks.length - 1 : 1;
      return merged(triangleOf(blocks.slice(0, cut)), triangleOf(blocks.slice(cut)));
    },
    { getCacheKey: String },
  );
  return triangleOf;
}

/** Each block of rows is read once, into a triangle, and the folds work on those. */
export function* fitFolds(
  design: Design,
  solved: Solved,
  folds: Folds,
  lambdas: number[],
): Progress<FoldFit[]> {
  const blocks = rowsOfBlocks(folds);
  const triangles: Float64Array[][] = [];
  for (const [i, rows] of blocks.entries())
    triangles.push(
      yield* stage(
        triangularize(withRows(design, rows)),
        i / blocks.length / 2,
        (i + 1) / blocks.length / 2,
      ),
    );
  const toVariables = applyScaling(termsInBasis(design), solved.scaling);
  const reduced = (triangle: Float64Array[]): Reduced => ({
    matrix: new Matrix(triangle.map((row) => row.subarray(0, -1))).mmul(toVariables).to2DArray(),
    target: triangle.map((row) => row[row.length - 1] + design.responseMean * row[0]),
  });
  const triangleOf = mergerOf(triangles);
  const { length } = folds.list;
  const fits: FoldFit[] = [];
  for (const [i, { test, train }] of folds.list.entries()) {
    const share = sum(train.map((block) => blocks[block].length)) / solved.rows;
    const own = lambdas.map((lambda) => share * lambda);
    const path = methodOf(solved).pathOf(
      reduced(triangleOf(train)),
      solved.penalizeIntercept,
      own.toReversed(),
    );
    const knots = yield* stage(path, 0.5 + i / length / 2, 0.5 + (i + 1) / length / 2);
    const heldOut = reduced(triangles[test]);
    const errors = own.map(
      (lambda) => squaredError(heldOut, between(knots, lambda)) / blocks[test].length,
    );
    fits.push({ test, knots, share, errors });
  }
  return fits;
}
