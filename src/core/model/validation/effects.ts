import { range } from '../../arrays';
import type { Decomposed } from '../fit/decompose/decomposition';
import type { Solution } from '../fit/solution';

/** The terms' places among the coefficients, without the intercept's, by the size of coefficient × standard deviation. */
export function termsByEffect({ scaling }: Decomposed, { coefficients }: Solution): number[] {
  const effect = (term: number): number => Math.abs(coefficients[term] * scaling.deviations[term]);
  return range(coefficients.length)
    .slice(1)
    .toSorted((a, b) => effect(b) - effect(a));
}
