import { range, sum } from '../../arrays';
import type { Fit } from './fit';
import { evaluate } from '../fit/predict';

/** The parts of the expected squared error on a new point. They add up to `total`. */
export interface ErrorSplit {
  biasSquared: number;
  variance: number;
  noise: number;
  total: number;
}

const GRID_POINTS = 200;

/** The split is exact only for a fit that is linear in the response, and has one answer between the rows. */
export const canSplitError = ({ loss, penalty, dependentTerms, sample, rows }: Fit): boolean =>
  loss === 'squared' &&
  penalty === 'ridge' &&
  dependentTerms.length === 0 &&
  sample.predictors.length === 1 &&
  sample.response.length === rows;

/**
 * Averages over fresh noise at the fit's own x values, and over new points spread evenly between them
 * (The Elements of Statistical Learning, section 7.3). Ridge keeps a share of each component of the SVD,
 * and the noise along each is independent of that along the others.
 */
export function errorSplitter(
  { sample, components, penalizeIntercept, rows }: Fit,
  truth: (x: number) => number,
  noiseDeviation: number,
): (lambda: number) => ErrorSplit {
  const [predictor] = sample.predictors;
  const [low, high] = predictor.range;
  const grid = range(GRID_POINTS).map((i) => low + ((high - low) * (i + 0.5)) / GRID_POINTS);
  const [atRows, atGrid] = [Array.from(predictor.values, truth), grid.map(truth)];
  const level = penalizeIntercept ? 0 : sum(atRows) / rows;
  const parts = components.map(({ singularValue, working }) => {
    const unit = evaluate([predictor], working, rows);
    const shape = evaluate([{ ...predictor, values: grid }], working, GRID_POINTS);
    return {
      square: singularValue ** 2,
      shape,
      signal: sum(atRows.map((value, row) => (value - level) * unit[row])),
      meanSquare: sum(Array.from(shape, (value) => value ** 2)) / GRID_POINTS,
    };
  });
  const noise = noiseDeviation ** 2;
  return (lambda) => {
    const bias = atGrid.map((value) => level - value);
    let variance = penalizeIntercept ? 0 : noise / rows;
    for (const { square, shape, signal, meanSquare } of parts) {
      const kept = square / (square + lambda);
      for (let i = 0; i < GRID_POINTS; i++) bias[i] += kept * signal * shape[i];
      variance += noise * kept ** 2 * meanSquare;
    }
    const biasSquared = sum(bias.map((value) => value ** 2)) / GRID_POINTS;
    return { biasSquared, variance, noise, total: biasSquared + variance + noise };
  };
}
