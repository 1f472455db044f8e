import { Matrix } from 'ml-matrix';
import { range, sum } from '../../../arrays';
import { stage, type Progress } from '../../../progress';
import { createRandom, shuffle } from '../../../random';
import { termsInBasis } from '../../decompose/basis';
import type { Decomposed } from '../../decompose/decompose';
import { merged, triangularize } from '../../decompose/qr';
import { applyScaling } from '../../decompose/spectrum';
import { withRows, type Design } from '../../design';
import { between } from './homotopy';
import { lassoKnots, squaredError, type Reduced } from './lasso';

const FOLDS = 10;
const SEED = 1;

/** The rows of each fold, dealt out after a seeded shuffle. */
export function foldsOf(rows: number): number[][] {
  const random = createRandom(SEED, 'folds');
  const count = Math.min(FOLDS, rows);
  const foldOf = Uint8Array.from({ length: rows }, (_, row) => row % count);
  shuffle(random, foldOf);
  const folds = range(count).map((): number[] => []);
  foldOf.forEach((fold, row) => folds[fold].push(row));
  return folds;
}

/** For each fold, the triangle of all the others. Running merges from both ends spare most of the work. */
function complements(triangles: Float64Array[][]): Float64Array[][] {
  const running = (parts: Float64Array[][]): Float64Array[][] =>
    parts
      .slice(1, -1)
      .reduce((all, part) => [...all, merged(all[all.length - 1], part)], [parts[0]]);
  const [before, after] = [running(triangles), running(triangles.toReversed()).toReversed()];
  return triangles.map((_, i) =>
    before[i - 1] && after[i] ? merged(before[i - 1], after[i]) : (before[i - 1] ?? after[i]),
  );
}

/** Mean squared error on held-out rows at each λ, with its standard error. The rows are read once. */
export function* crossValidate(
  design: Design,
  { scaling, penalizeIntercept, rows }: Decomposed,
  lambdas: number[],
): Progress<{ error: number; spread: number }[]> {
  const folds = foldsOf(rows);
  const triangles: Float64Array[][] = [];
  for (const [i, fold] of folds.entries())
    triangles.push(
      yield* stage(
        triangularize(withRows(design, fold)),
        i / folds.length / 2,
        (i + 1) / folds.length / 2,
      ),
    );

  const toVariables = applyScaling(termsInBasis(design), scaling);
  const reduced = (triangle: Float64Array[]): Reduced => ({
    matrix: new Matrix(triangle.map((row) => row.subarray(0, -1))).mmul(toVariables).to2DArray(),
    target: triangle.map((row) => row[row.length - 1] + design.responseMean * row[0]),
  });

  const errors: number[][] = [];
  for (const [i, training] of complements(triangles).entries()) {
    const path = lassoKnots(reduced(training), penalizeIntercept);
    const knots = yield* stage(path, 0.5 + i / folds.length / 2, 0.5 + (i + 1) / folds.length / 2);
    const heldOut = reduced(triangles[i]);
    // The squared error grows with the rows, so λ does too, as scikit-learn's alpha has it.
    const share = 1 - folds[i].length / rows;
    errors.push(
      lambdas.map(
        (lambda) => squaredError(heldOut, between(knots, share * lambda)) / folds[i].length,
      ),
    );
  }
  return lambdas.map((_, l) => {
    const error = sum(errors.map((fold) => fold[l])) / folds.length;
    const variance = sum(errors.map((fold) => (fold[l] - error) ** 2)) / (folds.length - 1);
    return { error, spread: Math.sqrt(variance / folds.length) };
  });
}
