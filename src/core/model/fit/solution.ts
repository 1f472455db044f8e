import { dot, type Vector } from '../../vectors';
import type { Scaling } from './decompose/reduced';

export interface Solution {
  /** In the data's own units, intercept first. */
  coefficients: Vector;
  /** The same in the variables that are penalized, which differ if terms are standardized. */
  variables: Vector;
  /** The same in the working basis, where predictions lose no digits. */
  working: Vector;
  sse: number;
  penalty: number;
  objective: number;
  /** The mean loss of a row, as a held-out error has it. */
  trainingError: number;
  /** Null if the response is constant. */
  rSquared: number | null;
  degreesOfFreedom: number;
  /** False if the path gave out above this λ, and this is its last point. */
  hasConverged: boolean;
}

export function toCoefficients({ divisors, shifts }: Scaling, variables: Vector): Vector {
  const coefficients = variables.map((value, term) => value / divisors[term]);
  coefficients[0] -= dot(coefficients, shifts);
  return coefficients;
}
