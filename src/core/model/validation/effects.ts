import { range } from '../../arrays';
import type { Decomposed } from '../fit/decompose/decompose';
import type { Solution } from '../fit/solve';

/** The terms' places among the coefficients, without the intercept's, by the size of coefficient × standard deviation. */
export function termsByEffect({ scaling }: Decomposed, { coefficients }: Solution): number[] {
  const effect = (term: number): number => Math.abs(coefficients[term] * scaling.deviations[term]);
  return range(coefficients.length)
    .slice(1)
    .toSorted((a, b) => effect(b) - effect(a));
}
