import { useMemo } from 'react';
import type { Fit } from '../../core/model/validation/fit';
import { solveAt } from '../../core/model/fit/solve';
import type { Solved } from '../../core/model/fit/penalties/penalty';
import type { Solution } from '../../core/model/fit/solution';
import { methodOf } from '../../core/model/fit/penalties/methods';
import { useTable } from '../shared/ridge-context';
import { useSettings } from '../shared/settings-context';

/** The fit where the thumb stands. */
export interface Standing {
  fit: Fit;
  lambda: number;
  solution: Solution;
  leastSquares: Solution;
  /** The same model on resamples of the rows. Only those who draw them solve them. */
  refits: Solved[];
}

export function useStanding(fit: Fit): Standing {
  const lambda = useSettings((settings) => settings.lambda);
  const refits = useTable((state) => state.refits);
  const { predictors } = fit.sample;
  const leastSquares = useMemo(() => solveAt(fit, predictors, 0), [fit, predictors]);
  return useMemo(
    () => ({
      fit,
      lambda,
      leastSquares,
      solution: solveAt(fit, predictors, lambda),
      refits,
    }),
    [fit, predictors, lambda, leastSquares, refits],
  );
}

export const solveRefits = ({ fit, lambda, refits }: Standing): Solution[] =>
  refits.map((refit) => solveAt(refit, fit.sample.predictors, lambda));

export const penaltyName = (fit: Fit): string => methodOf(fit).name;
