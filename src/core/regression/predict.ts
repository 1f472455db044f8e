import type { Predictor } from './design';
import type { Fit } from './fit';
import type { RidgeSolution } from './ridge';

function evaluate(predictors: Predictor[], coefficients: number[], rows: number): Float64Array {
  const predictions = new Float64Array(rows).fill(coefficients[0]);
  let before = 0;
  for (const { values, degree, center, scale } of predictors) {
    for (let row = 0; row < rows; row++) {
      const u = (values[row] - center) / scale;
      let total = 0;
      for (let power = degree; power >= 1; power--)
        total = (total + coefficients[before + power]) * u;
      predictions[row] += total;
    }
    before += degree;
  }
  return predictions;
}

export const predictSample = ({ sample }: Fit, { working }: RidgeSolution): Float64Array =>
  evaluate(sample.predictors, working, sample.response.length);

/** For a fit with one predictor. */
export function predictCurve(fit: Fit, solution: RidgeSolution, xs: Float64Array): Float64Array {
  const predictor = { ...fit.sample.predictors[0], values: xs };
  if (fit.dependentTerms.length === 0) return evaluate([predictor], solution.working, xs.length);
  // The working coefficients skip dependent terms, which is right only at the data's own points.
  return evaluate([{ ...predictor, center: 0, scale: 1 }], solution.coefficients, xs.length);
}
