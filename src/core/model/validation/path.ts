import { centering } from '../terms/encoding/predictors';
import { maxBy, range, sum } from '../../arrays';
import type { Progress } from '../../progress';
import type { Design } from '../terms/design';
import type { HeldOutError, Solved } from '../fit/penalties/penalty';
import { solveAt } from '../fit/solve';
import type { Rows } from '../fit/decompose/basis';
import type { FoldFit, Folds } from '../fit/folds';
import { lossOf } from '../fit/losses';
import { leaveOneOut } from '../fit/penalties/ridge/leave-one-out';
import type { Split } from '../terms/model-choice';
import { foldsFor } from './splits';

interface PathPoint extends HeldOutError {
  lambda: number;
  coefficients: number[];
  /** The mean loss on the rows that were fitted. */
  training: number;
  hasConverged: boolean;
}

export interface Path {
  path: PathPoint[];
  /** The index in `path` of the least error. */
  best: number;
  /** The index of the largest λ whose error is within one standard error of the least. */
  cautious: number;
}

/** A fit, with rows from all through the table and their places in the design: to plot, and to size intervals. */
export interface Sampled extends Solved {
  sample: Rows & { rows: number[] };
}

/** A fit under one split, with what it takes to hold out each row of its sample again. */
export interface Validated extends Sampled, Path {
  split: Split & { groups?: number };
  /** None where each row is held out by a formula, with no refitting. */
  folds: FoldFit[];
  /** Of the response, in the rows that are held out. */
  variance: number;
  /** For each row of the sample. */
  blockOf: Uint8Array;
}

function meanError(folds: FoldFit[], at: number): HeldOutError {
  const error = sum(folds.map(({ errors }) => errors[at])) / folds.length;
  const variance = sum(folds.map(({ errors }) => (errors[at] - error) ** 2)) / (folds.length - 1);
  return { error, spread: Math.sqrt(variance / folds.length) || 0 };
}

export function varianceOf(values: Float64Array): number {
  const { center } = centering(values);
  return sum(values.map((value) => (value - center) ** 2)) / values.length;
}

function pathOf(solved: Sampled, lambdas: number[], errors: HeldOutError[]): Path {
  const path = lambdas.map((lambda, i) => {
    const { coefficients, trainingError, hasConverged } = solveAt(
      solved,
      solved.sample.predictors,
      lambda,
    );
    return { lambda, coefficients, training: trainingError, hasConverged, ...errors[i] };
  });
  const best = maxBy(range(path.length), (i) =>
    Number.isNaN(path[i].error) || !path[i].hasConverged ? -Infinity : -path[i].error,
  );
  const { error: least, spread } = path[best];
  const cautious = path.findLastIndex(({ error }) => error <= least + spread);
  return { path, best, cautious: Math.max(best, cautious) };
}

/** What the folds' fits say of the whole. */
export function withFolds(
  { response }: Design,
  fit: Sampled,
  { blockOf, list }: Folds,
  folds: FoldFit[],
  lambdas: number[],
): Omit<Validated, keyof Sampled | 'split'> {
  const tested = new Set(list.map(({ test }) => test));
  return {
    ...pathOf(
      fit,
      lambdas,
      lambdas.map((_, at) => meanError(folds, at)),
    ),
    variance: varianceOf(response.filter((_, row) => tested.has(blockOf[row]))),
    folds,
    blockOf: Uint8Array.from(fit.sample.rows, (row) => blockOf[row]),
  };
}

export function* validate(
  design: Design,
  fit: Sampled,
  split: Split,
  lambdas: number[],
): Progress<Validated> {
  if (split.by === 'rows' && fit.loss === 'squared' && fit.penalty === 'ridge') {
    const errors = yield* leaveOneOut(design, fit, lambdas);
    return {
      ...fit,
      ...pathOf(fit, lambdas, errors),
      split,
      variance: fit.totalSumOfSquares / fit.rows,
      folds: [],
      blockOf: new Uint8Array(),
    };
  }
  const { groups, ...list } = foldsFor(design, split);
  const folds = yield* lossOf(fit).fitFolds(design, fit, list, lambdas);
  return { ...fit, ...withFolds(design, fit, list, folds, lambdas), split: { ...split, groups } };
}
