import { lossOf } from '../../core/model/fit/losses';
import type { ReactNode } from 'react';
import type { Fit } from '../../core/model/validation/fit';
import type { Solution } from '../../core/model/fit/solution';
import { methodOf } from '../../core/model/fit/penalties/methods';
import { formatFixed, formatNumber } from '../../ui/format';

export function Objective({ fit, solution }: { fit: Fit; solution: Solution }): ReactNode {
  const { sse, penalty, objective, rSquared, degreesOfFreedom } = solution;
  const { penalizeIntercept, standardize } = fit.choice;
  const isSquared = fit.loss === 'squared';
  const part = (formula: string, name: string, value: number): ReactNode => (
    <div>
      <dt>
        <span className="formula">{formula}</span>
        {name}
      </dt>
      <dd>{formatNumber(value, 5)}</dd>
    </div>
  );
  return (
    <div className="card stack">
      <dl className="figures objective">
        {part('f(β) =', 'Objective', objective)}
        {isSquared
          ? part(lossOf(fit).formula, 'Training SSE', sse)
          : part(lossOf(fit).formula, 'Deviance', objective - penalty)}
        {part(`+ ${methodOf(fit).formula}`, 'Penalty', penalty)}
      </dl>
      <p className="aside">
        The penalty {penalizeIntercept ? 'includes' : 'leaves out'} the intercept
        {standardize && ', and acts on standardized terms'}.
      </p>
      <dl className="figures">
        <div>
          <dt>R² on the training rows</dt>
          <dd>{rSquared === null ? 'None: the response is constant' : formatFixed(rSquared, 4)}</dd>
        </div>
        <div>
          <dt>Effective degrees of freedom{!isSquared && ', roughly'}</dt>
          <dd>
            {formatFixed(degreesOfFreedom, 2)}{' '}
            <span className="aside">of {fit.terms.length + 1}</span>
          </dd>
        </div>
      </dl>
    </div>
  );
}
