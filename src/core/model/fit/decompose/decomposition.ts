import type { Vector } from '../../../vectors';
import type { Reduced, Scaling } from './reduced';

/** One direction of the SVD. Ridge shrinks each by itself. */
export interface Component {
  singularValue: number;
  /** How much of the response lies along it. */
  projection: number;
  /** Its direction in the penalized variables. */
  direction: Vector;
  /** The working coefficients whose predictions have unit length along it. */
  working: Vector;
}

/** All that the rows have to say, in a size that does not depend on how many there are. */
export interface Decomposition {
  rows: number;
  responseMean: number;
  totalSumOfSquares: number;
  leastSse: number;
  penalizeIntercept: boolean;
  scaling: Scaling;
  components: Component[];
  /** Refined coefficients for λ = 0, or null if the terms are dependent. */
  leastSquares: Vector | null;
}

export interface Decomposed extends Decomposition {
  /** Indices of the terms that follow from earlier ones. The intercept is 0. */
  dependentTerms: number[];
  /** The SSE is `leastSse` + ‖target − matrix × variables‖². */
  reduced: Reduced;
}
