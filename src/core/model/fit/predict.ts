import type { Rows } from './decompose/basis';
import type { Decomposed } from './decompose/decomposition';
import type { Predictor } from '../terms/predictor';
import type { Solution } from './solution';

/** As much of a predictor as a prediction needs. */
export type Values = Pick<Predictor, 'degree' | 'center' | 'scale'> & { values: ArrayLike<number> };

export function evaluate(predictors: Values[], coefficients: number[], rows: number): Float64Array {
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

export const predictSample = ({ sample }: { sample: Rows }, { working }: Solution): Float64Array =>
  evaluate(sample.predictors, working, sample.response.length);

/** At any values of the predictors. */
export function predictAt(
  { dependentTerms }: Decomposed,
  solution: Solution,
  predictors: Values[],
): Float64Array {
  const rows = predictors[0]?.values.length ?? 1;
  if (dependentTerms.length === 0) return evaluate(predictors, solution.working, rows);
  // The working coefficients skip dependent terms, which is right only at the data's own points.
  return evaluate(
    predictors.map(({ values, degree }) => ({ values, degree, center: 0, scale: 1 })),
    solution.coefficients,
    rows,
  );
}
