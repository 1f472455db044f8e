import { Matrix } from 'ml-matrix';
import { range, sum } from '../../../../arrays';
import { stage, type Progress } from '../../../../progress';
import { createRandom, shuffle } from '../../../../random';
import { termsInBasis } from '../../decompose/basis';
import type { Decomposed } from '../../decompose/decomposition';
import { merged, triangularize } from '../../decompose/qr';
import { applyScaling } from '../../decompose/spectrum';
import { withRows, type Design } from '../../../terms/design';
import type { Validated, Fold, Validation } from '../../penalties/penalty';
import { evaluate } from '../../predict';
import { inWorkingBasis } from '../../working-basis';
import { toCoefficients } from '../../solution';
import { between } from '../../penalties/lasso/homotopy';
import { lassoKnots, squaredError, type Reduced } from '../../penalties/lasso/lasso';

const FOLDS = 10;
const SEED = 1;

/** Each row's fold, dealt out by a seeded shuffle. */
function dealFolds(rows: number): Uint8Array {
  const foldOf = new Uint8Array(rows).map((_, row) => row % FOLDS);
  shuffle(createRandom(SEED, 'folds'), foldOf);
  return foldOf;
}

/** The rows of each fold. */
export function foldsOf(rows: number): number[][] {
  const folds = range(Math.min(FOLDS, rows)).map((): number[] => []);
  dealFolds(rows).forEach((fold, row) => folds[fold].push(row));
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
): Progress<Validation> {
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
  const fits: Fold[] = [];
  for (const [i, training] of complements(triangles).entries()) {
    const path = lassoKnots(reduced(training), penalizeIntercept);
    const knots = yield* stage(path, 0.5 + i / folds.length / 2, 0.5 + (i + 1) / folds.length / 2);
    const heldOut = reduced(triangles[i]);
    // The squared error grows with the rows, so λ does too, as scikit-learn's alpha has it.
    const share = 1 - folds[i].length / rows;
    fits.push({ knots, share });
    errors.push(
      lambdas.map(
        (lambda) => squaredError(heldOut, between(knots, share * lambda)) / folds[i].length,
      ),
    );
  }
  const means = lambdas.map((_, l) => {
    const error = sum(errors.map((fold) => fold[l])) / folds.length;
    const variance = sum(errors.map((fold) => (fold[l] - error) ** 2)) / (folds.length - 1);
    return { error, spread: Math.sqrt(variance / folds.length) };
  });
  return { errors: means, folds: fits };
}

export function foldResiduals(
  { sample, folds, scaling, rows }: Validated,
  lambda: number,
): Float64Array {
  const foldOf = dealFolds(rows);
  const predictions = folds.map(({ knots, share }) => {
    const coefficients = toCoefficients(scaling, between(knots, share * lambda));
    const working = inWorkingBasis(sample.predictors, coefficients);
    return evaluate(sample.predictors, working, sample.rows.length);
  });
  return sample.response.map((value, i) => value - predictions[foldOf[sample.rows[i]]][i]);
}
