import { extent, type Extent } from '../../../../arrays';
import type { Progress } from '../../../../progress';
import type { PenaltyMethod, Validation } from '../penalty';
import { leaveOneOut, leaveOneOutResiduals } from './leave-one-out';
import { solveRidge } from './ridge';

/** At λ = σ² ridge halves a component. This many decades off, it is all but untouched or gone. */
const SPARE_DECADES = { below: 2.5, above: 2 };

export const RIDGE: PenaltyMethod = {
  name: 'Ridge',
  formula: 'λ‖β‖²',
  dropsTerms: false,
  holdsOut: { phrase: 'one at a time', column: 'leave_one_out_mse' },
  *knots(): Progress<[]> {
    yield 1;
    return [];
  },
  solve: (solved, _, lambda) => solveRidge(solved, lambda),
  decades({ components }): Extent {
    const decades = components.map(({ singularValue }) => 2 * Math.log10(singularValue));
    const [least, most] = extent(decades.length > 0 ? decades : [0]);
    return [least - SPARE_DECADES.below, most + SPARE_DECADES.above];
  },
  *validate(design, solved, lambdas): Progress<Validation> {
    return { errors: yield* leaveOneOut(design, solved, lambdas), folds: [] };
  },
  residuals: (fit, lambda) => leaveOneOutResiduals(fit.sample, fit, lambda),
};
