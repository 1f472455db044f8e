import { SampleControls } from '../../figures/ridge/SampleControls';
import { lossOf } from '../../core/model/fit/losses';
import type { ReactNode } from 'react';
import type { Fit } from '../../core/model/validation/fit';
import { lambdasOf } from '../../core/model/fit/solve';
import { FitPlot } from '../../figures/ridge/FitPlot';
import { useCurrentFit } from '../../figures/ridge/current-fit';
import { LambdaControl } from '../../figures/shared/LambdaControl';
import { RidgeProvider, useTable } from '../../figures/shared/ridge-context';
import { useSettingsStore } from '../../figures/shared/settings-context';
import { TableStatus } from '../../figures/shared/TableStatus';
import type { RidgeStore } from '../../state/ridge';
import { Notice } from '../../ui/feedback/Notice';
import { useKeys } from './use-keys';

function FitAndLambda({ fit }: { fit: Fit }): ReactNode {
  const settings = useSettingsStore();
  const current = useCurrentFit(fit);
  const lambdas = lambdasOf(fit);
  useKeys({
    step(direction) {
      const now = settings.getState().lambda;
      const stops = lambdas.map((lambda) => Number(lambda.toPrecision(3)));
      const next = direction > 0 ? stops.find((at) => at > now) : stops.findLast((at) => at < now);
      settings.change({ lambda: next ?? now });
    },
  });
  return (
    <>
      <LambdaControl lambdas={lambdas} />
      {!current.solution.hasConverged && (
        <Notice tone="warning" message={lossOf(fit).unconverged} />
      )}
      <FitPlot current={current} />
      <SampleControls />
    </>
  );
}

function Figure(): ReactNode {
  const fit = useTable((state) => state.fit);
  return (
    <>
      <TableStatus />
      {fit && <FitAndLambda fit={fit} />}
    </>
  );
}

export function RidgeEmbed({ store }: { store: RidgeStore }): ReactNode {
  return (
    <RidgeProvider store={store}>
      <Figure />
    </RidgeProvider>
  );
}
