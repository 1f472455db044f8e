import { spreadIndices } from '../../../../arrays';
import type { Solved } from '../../penalties/penalty';

/** How closely a path is followed. */
interface Effort {
  /** Newton's method ends with a step that promises less than this share of the objective. */
  tolerance: number;
  /** λs are fitted at most so far apart in ln λ, and those between are interpolated. */
  spacing: number;
}

interface Efforts {
  path: Effort;
  fold: Effort;
  /** A fold's first step is not checked if it moves no held-out row's log odds by this much. */
  trustedMove: number;
}

/** For λ = 0, and for a λ that is asked for by itself. */
export const EXACT = 2e-15;

/** Rows times terms. */
const MOST_CELLS_OF_SMALL = 20_000;

const SMALL: Efforts = {
  path: { tolerance: 1e-11, spacing: 0 },
  fold: { tolerance: 1e-5, spacing: 0 },
  trustedMove: 0,
};

const LARGE: Record<Solved['penalty'], Efforts> = {
  ridge: {
    path: { tolerance: 1e-8, spacing: 0.55 },
    fold: { tolerance: 1e-5, spacing: 1.2 },
    trustedMove: 0.3,
  },
  // Its path has corners, which a polynomial does not follow.
  lasso: {
    path: { tolerance: 1e-9, spacing: 0 },
    fold: { tolerance: 1e-5, spacing: 0.3 },
    trustedMove: 0.3,
  },
};

export const effortsFor = ({ rows, scaling, penalty }: Solved): Efforts =>
  rows * scaling.means.length <= MOST_CELLS_OF_SMALL ? SMALL : LARGE[penalty];

/** Of the λs of a logarithmic grid, which fall, those that are fitted. */
export function thinned(falling: number[], { spacing }: Effort): number[] {
  if (falling.length < 2) return falling;
  const count = 1 + Math.ceil(Math.log(falling[0] / falling[falling.length - 1]) / spacing);
  return spreadIndices(falling.length, count).map((index) => falling[index]);
}
