import { extent, sum, type Extent } from '../../../../arrays';
import { dot } from '../../../../vectors';
import type { Predictor } from '../../../terms/predictor';
import { lambdasBetween } from '../../lambdas';
import { between } from '../../penalties/lasso/homotopy';
import { methodOf } from '../../penalties/methods';
import type { Solved } from '../../penalties/penalty';
import { toCoefficients, type Solution } from '../../solution';
import { inWorkingBasis } from '../../working-basis';
import type { LossMethod } from '../loss';
import { logLoss } from './deviance';
import { logisticFolds } from './folds';
import { logisticPath } from './path';

const LASSO_DECADES = { below: 4, above: 0.15 };

/** About what a row weighs against one in least squares. */
const usualWeight = ({ responseMean }: Solved): number => responseMean * (1 - responseMean) || 0.25;

function decades(solved: Solved): Extent {
  if (!methodOf(solved).dropsTerms) {
    const [low, high] = methodOf(solved).decades(solved);
    const shift = Math.log10(usualWeight(solved));
    // Rows that are fitted well weigh less.
    return [low + shift - 0.5, high + shift];
  }
  // The first term comes in at the same λ as under the squared loss.
  const [rows, target] = [solved.reduced.matrix.slice(1), solved.reduced.target.slice(1)];
  const pulls = solved.scaling.means.map((_, j) =>
    Math.abs(
      2 *
        dot(
          rows.map((row) => row[j]),
          target,
        ),
    ),
  );
  const top = Math.log10(extent(pulls)[1] || 1);
  return [top - LASSO_DECADES.below, top + LASSO_DECADES.above];
}

function solve(solved: Solved, predictors: Predictor[], lambda: number): Solution {
  const { knots, scaling, penalizeIntercept, totalSumOfSquares, components, rows } = solved;
  const { size, dropsTerms } = methodOf(solved);
  const variables = between(knots, lambda);
  const [deviance, sse] = between(
    knots.map((knot) => ({ ...knot, coefficients: knot.losses ?? [] })),
    lambda,
  );
  const penalized = variables.slice(penalizeIntercept ? 0 : 1);
  const penalty = lambda * sum(penalized.map(size));
  const coefficients = toCoefficients(scaling, variables);
  const kept = components.map(
    ({ singularValue }) => 1 / (1 + lambda / (usualWeight(solved) * singularValue ** 2)),
  );
  return {
    coefficients,
    variables,
    working: inWorkingBasis(predictors, coefficients),
    sse,
    penalty,
    objective: deviance + penalty,
    trainingError: deviance / 2 / rows,
    rSquared: totalSumOfSquares > 0 ? 1 - sse / totalSumOfSquares : null,
    degreesOfFreedom:
      (dropsTerms ? penalized.filter(Boolean).length : sum(kept)) + Number(!penalizeIntercept),
    hasConverged: lambda >= knots[knots.length - 1].lambda,
  };
}

const leastLambda = (solved: Solved): number => 10 ** decades(solved)[0];

export const LOGISTIC: LossMethod = {
  formula: '2 Σ log loss',
  error: { name: 'Mean log loss', column: 'log_loss' },
  ofRow: logLoss,
  path(design, unsolved, lambdas = lambdasBetween(decades(unsolved))) {
    // With separated classes, a fit at λ = 0 alone would leave no path at all.
    return logisticPath(design, unsolved, lambdas.at(-1) ? lambdas : [0, leastLambda(unsolved)]);
  },
  solve,
  decades,
  fitFolds: (design, solved, folds, lambdas) =>
    logisticFolds(design, solved, folds, lambdas, lambdas[1] ?? leastLambda(solved)),
  standardErrors: ({ standardErrors }) => standardErrors,
  unconverged:
    'Some of the terms separate the two values perfectly, so no fit exists at λ = 0: its coefficients would grow without end. Use a λ above 0.',
};
