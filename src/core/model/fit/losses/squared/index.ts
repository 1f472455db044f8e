import type { Progress } from '../../../../progress';
import { methodOf } from '../../penalties/methods';
import type { Solved } from '../../penalties/penalty';
import type { LossMethod } from '../loss';
import { fitFolds } from './folds';
import { standardErrors } from './standard-errors';

export const SQUARED: LossMethod = {
  formula: '‖y − Xβ‖²',
  error: { name: 'Mean squared error', column: 'mse' },
  ofRow: (response, fitted) => (response - fitted) ** 2,
  *path(_design, unsolved): Progress<Pick<Solved, 'knots'>> {
    return { knots: yield* methodOf(unsolved).knots(unsolved) };
  },
  solve: (solved, predictors, lambda) => methodOf(solved).solve(solved, predictors, lambda),
  decades: (solved) => methodOf(solved).decades(solved),
  fitFolds,
  standardErrors,
  unconverged:
    'The lasso did not converge at this λ, so the coefficients are those of a larger one.',
};
