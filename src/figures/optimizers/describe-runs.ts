import { curveReport } from '../../core/model/curve/report';
import { PROBLEMS } from '../../core/optimize/problems/catalog';
import type { OptimizersStore } from '../../state/optimizers';
import { phrases } from '../../ui/plot/image/settings-line';
import { describeFit } from '../shared/describe-fit';

/** The problem and the methods' settings behind a picture. */
export function describeRuns({ settings, runs, ridge, curve, starts }: OptimizersStore): string[] {
  const chosen = settings.getState();
  const { problem, tolerance } = chosen;
  const { landscape } = runs.getState();
  if (!landscape) return [];
  const fitted = problem === 'fit' ? curve.getState().result : undefined;
  if (fitted) return curveReport(fitted.problem, fitted.fit, fitted.rows, undefined);
  return phrases(
    ...(problem === 'ridge'
      ? describeFit(ridge, 'ridge')
      : [problem === 'formula' ? chosen.formula : PROBLEMS[problem].name]),
    starts.getState().survey &&
      `cells are starts, coloured by ${starts.getState().colouring}; dots failed`,
    `start (${(chosen.start ?? landscape.start).join(', ')})`,
    tolerance === null ? 'each method’s own tolerance' : `tolerance ${tolerance}`,
    `at most ${chosen.iterations} iterations`,
    `step size ${chosen['step-size'] ?? landscape.stepSize}`,
    `gradient descent’s momentum ${chosen.momentum}`,
    `Momentum’s β ${chosen.beta}`,
    chosen['momentum-step'] !== null && `its step size ${chosen['momentum-step']}`,
    `Adam’s learning rate ${chosen['learning-rate']}`,
  );
}
