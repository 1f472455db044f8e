import type { ReactNode } from 'react';
import type { Fit } from '../../../../core/model/validation/fit';
import { FitPlot } from '../../../../figures/ridge/FitPlot';
import { SampleControls } from '../../../../figures/ridge/SampleControls';
import { SplitPlot } from '../../../../figures/ridge/over-lambda/SplitPlot';
import { useCurrentFit } from '../../../../figures/ridge/current-fit';
import { LambdaControl } from '../../../../figures/shared/LambdaControl';

export function BiasAndVariance({ fit }: { fit: Fit }): ReactNode {
  const current = useCurrentFit(fit);
  return (
    <>
      <LambdaControl lambdas={fit.path.map(({ lambda }) => lambda)} />
      <SampleControls />
      <div className="plot-pair">
        <FitPlot current={current} />
        <SplitPlot {...current} />
      </div>
    </>
  );
}
