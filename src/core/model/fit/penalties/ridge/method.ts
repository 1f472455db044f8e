import { choleskySolver } from '../../cholesky';
import type { QuadraticMinimizer, PenaltyMethod } from '../penalty';
import { ridgeKnots } from './knots';
import { extent, type Extent } from '../../../../arrays';
import type { Progress } from '../../../../progress';
import { solveRidge } from './ridge';

/** At λ = σ² ridge halves a component. This many decades off, it is all but untouched or gone. */
const SPARE_DECADES = { below: 2.5, above: 2 };

export const RIDGE: PenaltyMethod = {
  name: 'Ridge',
  formula: 'λ‖β‖²',
  dropsTerms: false,
  size: (variable) => variable ** 2,
  minimizer(hessian, strengths): QuadraticMinimizer {
    const solve = choleskySolver(
      hessian,
      strengths.map((strength) => 2 * strength),
    );
    return (gradient, from) => {
      const step = solve(gradient.map((slope, j) => slope + 2 * strengths[j] * from[j]));
      return from.map((value, j) => value - step[j]);
    };
  },
  *knots(): Progress<[]> {
    yield 1;
    return [];
  },
  pathOf: ridgeKnots,
  solve: (solved, _, lambda) => solveRidge(solved, lambda),
  decades({ components }): Extent {
    const decades = components.map(({ singularValue }) => 2 * Math.log10(singularValue));
    const [least, most] = extent(decades.length > 0 ? decades : [0]);
    return [least - SPARE_DECADES.below, most + SPARE_DECADES.above];
  },
};
