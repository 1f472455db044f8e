import { range, sum } from '../../arrays';
import { cached } from '../../cached';
import { dot, transform, type Vector } from '../../vectors';
import type { Predictor } from '../terms/predictor';
import type { Fit } from '../validation/fit';

/** What an addition's terms add to the prediction, taken together. */
export interface Contribution {
  name: string;
  /** Their places among the coefficients. */
  terms: number[];
  /** Its standard deviation over the fit's sample of rows. */
  deviation(coefficients: Vector): number;
}

function covariances(predictors: Predictor[]): Vector[] {
  const columns = predictors.map(({ values }) => {
    const mean = sum(values) / values.length;
    return Array.from(values, (value) => value - mean);
  });
  return columns.map((a) => columns.map((b) => dot(a, b) / a.length));
}

export const contributionsOf = cached(({ sample }: Fit): Contribution[] => {
  const owners = sample.predictors.flatMap((one) => range(one.degree).map(() => one));
  const names = new Set(owners.flatMap(({ addition }) => addition ?? []));
  return [...names].map((name) => {
    const terms = owners.flatMap(({ addition }, i) => (addition === name ? i + 1 : []));
    const matrix = covariances(terms.map((term) => owners[term - 1]));
    return {
      name,
      terms,
      deviation(coefficients): number {
        const own = terms.map((term) => coefficients[term]);
        return Math.sqrt(Math.max(0, dot(own, transform(matrix, own))));
      },
    };
  });
});
