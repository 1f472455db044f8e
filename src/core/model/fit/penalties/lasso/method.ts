import { coordinateDescent } from './coordinate-descent';
import { extent, type Extent } from '../../../../arrays';
import type { PenaltyMethod } from '../penalty';
import { lassoKnots, solveLasso } from './lasso';

/** Below the last corner nothing drops out, and the fit soon settles. */
const DECADES = { below: 1.5, above: 0.15, fewest: 3, most: 12 };

export const LASSO: PenaltyMethod = {
  name: 'Lasso',
  formula: 'λ‖β‖₁',
  dropsTerms: true,
  size: Math.abs,
  minimizer: coordinateDescent,
  knots: ({ reduced, penalizeIntercept }) => lassoKnots(reduced, penalizeIntercept),
  pathOf: lassoKnots,
  solve: (solved, predictors, lambda) => solveLasso(solved, predictors, solved.knots, lambda),
  decades({ knots }): Extent {
    const corners = knots
      .filter(({ lambda }) => lambda > 0)
      .map(({ lambda }) => Math.log10(lambda));
    const [last, first] = extent(corners.length > 0 ? corners : [0]);
    const { below, above, fewest, most } = DECADES;
    return [Math.max(first - most, Math.min(first - fewest, last - below)), first + above];
  },
};
