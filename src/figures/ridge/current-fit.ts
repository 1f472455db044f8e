import { formatNumber } from '../../ui/format';
import { useMemo } from 'react';
import type { Fit } from '../../core/model/validation/fit';
import { solveAt } from '../../core/model/fit/solve';
import type { Solved } from '../../core/model/fit/penalties/penalty';
import type { Solution } from '../../core/model/fit/solution';
import { methodOf } from '../../core/model/fit/penalties/methods';
import { useTable } from '../shared/ridge-context';
import { useSettings } from '../shared/settings-context';

/** The fit at the slider's λ. */
export interface CurrentFit {
  fit: Fit;
  /** The same, with a path that is exact at this λ as soon as that has been solved for. */
  exact: Fit;
  lambda: number;
  solution: Solution;
  leastSquares: Solution;
  /** The same model on resamples of the rows. Only those who draw them solve them. */
  refits: Solved[];
}

export function useCurrentFit(fit: Fit): CurrentFit {
  const lambda = useSettings((settings) => settings.lambda);
  const refits = useTable((state) => state.refits);
  const { predictors } = fit.sample;
  const knot = useTable((state) => state.exact);
  const exact = useMemo(
    () =>
      knot && fit.loss === 'logistic'
        ? { ...fit, knots: [...fit.knots, knot].sort((a, b) => b.lambda - a.lambda) }
        : fit,
    [fit, knot],
  );
  const leastSquares = useMemo(() => solveAt(fit, predictors, 0), [fit, predictors]);
  return useMemo(
    () => ({
      fit,
      exact,
      lambda,
      leastSquares,
      solution: solveAt(exact, predictors, lambda),
      refits,
    }),
    [fit, exact, predictors, lambda, leastSquares, refits],
  );
}

export const solveRefits = ({ fit, lambda, refits }: CurrentFit): Solution[] =>
  refits.map((refit) => solveAt(refit, fit.sample.predictors, lambda));

export const penaltyName = (fit: Fit): string => methodOf(fit).name;

/** To end a caption, if only some rows are drawn. */
export const sampling = ({ fit: { sample, rows } }: CurrentFit): string =>
  sample.response.length < rows
    ? ` ${formatNumber(sample.response.length)} of ${formatNumber(rows)} rows are drawn.`
    : '';
