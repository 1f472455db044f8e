import type { ReactNode } from 'react';
import { ridgeProblem } from '../../core/model/problems/ridge';
import type { Fit } from '../../core/model/validation/fit';
import { formatNumber } from '../../ui/format';
import { useCurrentFit } from '../ridge/current-fit';
import { LambdaControl } from '../shared/LambdaControl';
import { BowlPlot } from './BowlPlot';
import { equationOf } from './equation';
import { LinePlot } from './LinePlot';
import './bowl.css';

/** The range in which the intercept gives way. Far past it, the whole line sinks off the map. */
const LAMBDAS = [0, 0.1, 10_000];

/** The bowl of squared error plus penalty, and the line at its bottom, as λ moves. */
export function RidgeBowl({ fit }: { fit: Fit }): ReactNode {
  const { lambda, solution, leastSquares } = useCurrentFit(fit);
  const { plane } = ridgeProblem(fit, lambda);
  const [line, reference] = [solution, leastSquares].map(({ variables }) =>
    plane.project(variables),
  );
  return (
    <>
      <LambdaControl lambdas={LAMBDAS} />
      <div className="plot-pair">
        <LinePlot fit={fit} line={line} reference={reference} />
        <BowlPlot plane={plane} bottom={line} line={line} reference={reference} />
      </div>
      <output className="line-readout">
        <span>{equationOf(solution.coefficients)}</span>
        <span>
          Squared error <b>{formatNumber(solution.sse)}</b> + price{' '}
          <b>{formatNumber(solution.penalty)}</b>
        </span>
      </output>
    </>
  );
}
