import { use, useMemo, type ReactNode } from 'react';
import { rowModelOf, type FittedModel } from '../../core/model/prediction/new-rows';
import { intervalAt } from '../../core/model/validation/intervals';
import { PredictTable } from '../../figures/prediction/PredictTable';
import { INTERVAL_LEVEL, UseModel } from '../../figures/prediction/UseModel';
import type { CurrentFit } from '../../figures/ridge/current-fit';
import { formatNumber } from '../../ui/format';
import { useRested } from '../../ui/use-rested';
import { LatestFit } from './latest-fit';

/** An interval takes a pass over the sample, too slow for each frame of a drag. */
const REST_MS = 150;

const fittedOf = ({ fit, solution }: CurrentFit): FittedModel => ({
  model: { decomposed: fit, predictors: fit.sample.predictors, solution },
  response: fit.choice.response,
});

export function Predictions(shown: CurrentFit): ReactNode {
  const { fit, lambda } = shown;
  const latest = use(LatestFit) ?? shown;
  const isRested = useRested(
    useMemo(() => ({ fit, lambda }), [fit, lambda]),
    REST_MS,
  );
  const interval = useMemo(
    () => (isRested ? intervalAt(fit, lambda, INTERVAL_LEVEL) : undefined),
    [fit, lambda, isRested],
  );
  return (
    <UseModel model={rowModelOf({ ...fittedOf(shown), interval })}>
      <PredictTable
        basis={`at λ = ${formatNumber(latest.lambda)}`}
        fitted={() => ({
          ...fittedOf(latest),
          interval: intervalAt(latest.fit, latest.lambda, INTERVAL_LEVEL),
        })}
      />
    </UseModel>
  );
}
