import type { SumOfSquares } from './least-squares/levenberg-marquardt';
import type { Vector } from '../vectors';

export interface Objective {
  value(x: Vector): number;
  gradient(x: Vector): Vector;
  /** By rows. */
  hessian(x: Vector): Vector[];
  /** Set if the objective is a sum of squares. */
  squares?: SumOfSquares;
}

/** Where a method stands, and how it got there from the iterate before. */
export interface Iterate {
  x: Vector;
  value: number;
  move: string;
  simplex?: Vector[];
  /** The points that it tried on the way. */
  trials?: Vector[];
  /** The curvature that its quadratic model assumed: the true one, or the inverse of a guess. */
  model?: 'hessian' | { inverse: Vector[] };
}

export interface MethodSettings {
  /** Null leaves each method its own. */
  tolerance: number | null;
  stepSize: number;
  /** Gradient descent's. */
  momentum: number;
  /** The momentum method's. Null for gradient descent's. */
  momentumStep: number | null;
  /** The momentum method's. */
  beta: number;
  /** Adam's. */
  learningRate: number;
}

/** Why a method thinks it has finished. The driver checks. */
export type Claim = 'converged' | 'line-search-failed' | 'not-a-number';

/** Yields the start, then each iterate. Budgets and divergence are the driver's business, and so is a value that the method has no use for. */
export type Iterates = Generator<Omit<Iterate, 'value'> & { value?: number }, Claim, void>;

export interface Method {
  name: string;
  summary: string;
  /** Whether it starts again in rescaled variables if bad scaling stops it short. */
  rescales?: boolean;
  needsSquares?: boolean;
  iterate(objective: Objective, start: Vector, settings: MethodSettings): Iterates;
}
