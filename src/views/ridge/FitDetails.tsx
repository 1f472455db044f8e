import { memo, type ReactNode } from 'react';
import { dependenceNote } from '../../core/model/validation/notes';
import { methodOf } from '../../core/model/fit/penalties/methods';
import { ResidualPlot } from '../../figures/ridge/ResidualPlot';
import { SplitPlot } from '../../figures/ridge/over-lambda/SplitPlot';
import type { CurrentFit } from '../../figures/ridge/current-fit';
import { termLabels } from '../../figures/ridge/term-labels';
import { Disclosure } from '../../ui/controls/Disclosure';
import { Notice } from '../../ui/feedback/Notice';
import { Coefficients } from './Coefficients';
import { DroppedRows } from './data/DroppedRows';
import { Objective } from './Objective';
import { Predictions } from './Predictions';

/** All that lies below the main figure. */
export const FitDetails = memo(function FitDetails(current: CurrentFit): ReactNode {
  const { fit, solution } = current;
  const dependence =
    !methodOf(fit).dropsTerms && dependenceNote(termLabels(fit).slice(1), fit.dependentTerms);
  return (
    <>
      <SplitPlot {...current} />
      <Coefficients {...current} />
      {dependence && <Notice tone="info" message={dependence} />}
      <DroppedRows fit={fit} />
      <Disclosure summary="Objective and residuals">
        <div className="columns">
          <Objective fit={fit} solution={solution} />
          <ResidualPlot {...current} />
        </div>
      </Disclosure>
      <Predictions key={fit.terms.join()} {...current} />
    </>
  );
});
