import type { ReactNode } from 'react';
import type { Fit } from '../../../../core/model/validation/fit';
import { PathPlot } from '../../../../figures/ridge/over-lambda/PathPlot';
import { useCurrentFit } from '../../../../figures/ridge/current-fit';
import { LambdaControl } from '../../../../figures/shared/LambdaControl';
import { PenaltyPicker } from '../../../../figures/shared/PenaltyPicker';
import { Formula } from '../../article/Formula';
import { Question } from '../../article/Question';
import { FitFigure } from '../fitting/FitFigure';
import objective from './objective.tex';

const Paths = ({ fit }: { fit: Fit }): ReactNode => (
  <>
    <LambdaControl lambdas={fit.path.map(({ lambda }) => lambda)}>
      <PenaltyPicker />
    </LambdaControl>
    <div className="plot-pair">
      <PathPlot {...useCurrentFit(fit)} />
    </div>
  </>
);

export const Lasso = (): ReactNode => (
  <>
    <p>
      The <dfn>lasso</dfn> charges for each coefficient’s size, whatever its sign, and not for its
      square.
    </p>
    <Formula mathml={objective} />
    <p>
      That small change lets it drop terms altogether. Think of moving a coefficient a little way
      off zero. Under ridge the first 0.01 costs only 0.0001 λ, so the slightest gain in fit pays
      for it. Under the lasso every 0.01 costs 0.01 λ, the first as much as the last. A term that
      cannot lower the error at that rate stays at exactly zero.
    </p>
    <FitFigure
      initial={{ data: 'diabetes', penalty: 'lasso', lambda: 2_000 }}
      height={{ wide: 24, narrow: 31 }}
      caption="Ten measurements, put on one scale so that each is charged alike, predict how diabetes progresses in 442 patients. Each line is one coefficient. Raise λ and watch them reach zero one by one, then switch to ridge."
    >
      {(fit) => <Paths fit={fit} />}
    </FitFigure>
    <Question ask="The lasso has dropped a measurement. Does that show it to be unrelated to the disease?">
      <p>
        No. It adds too little to the measurements that are kept. Of two that say nearly the same
        thing, the lasso often keeps one, and another sample of patients might make it keep the
        other.
      </p>
    </Question>
  </>
);
