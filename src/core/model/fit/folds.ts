import type { Predictor } from '../terms/predictor';
import type { Scaling } from './decompose/reduced';
import type { Knot } from './penalties/lasso/homotopy';

/** The rows are cut into blocks. A fold fits some of the blocks, and predicts another. */
export interface Folds {
  blockOf: Uint8Array;
  list: { test: number; train: number[] }[];
}

export interface FoldFit {
  /** The block that it predicts. */
  test: number;
  knots: Knot[];
  /** Of the rows, that it was fitted to. The loss grows with the rows, so its λ is that share of the whole fit's. */
  share: number;
  /** The mean loss on its block, at each λ. */
  errors: number[];
  /** If it chose its own terms: their values in the sample's rows of its block, and their scaling. */
  own?: { predictors: Predictor[]; scaling: Scaling };
}

export function rowsOfBlocks({ blockOf }: Folds): number[][] {
  const blocks: number[][] = [];
  blockOf.forEach((block, row) => (blocks[block] ??= []).push(row));
  return blocks;
}
