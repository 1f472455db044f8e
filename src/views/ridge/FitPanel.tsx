import { memo, useMemo, type ReactNode } from 'react';
import { countEach, maxBy } from '../../core/arrays';
import type { Fit } from '../../core/regression/fit';
import { dependenceNote } from '../../core/regression/notes';
import { solveRidge } from '../../core/regression/ridge';
import { change, useSettings } from '../../state/settings';
import { Announcer } from '../../ui/Announcer';
import { Disclosure } from '../../ui/Disclosure';
import { countOf, formatNumber } from '../../ui/format';
import { Notice } from '../../ui/Notice';
import { ScrollingTable } from '../../ui/ScrollingTable';
import { LambdaControl } from '../shared/LambdaControl';
import { Coefficients } from './Coefficients';
import { CurvePlot, PredictionPlot, ResidualPlot } from './FitPlots';
import { Objective } from './Objective';
import { ErrorPlot, PathPlot } from './PathPlots';

function mainReason({ first }: Fit['dropped']): string {
  const [reason, count] = maxBy(
    [...countEach(first.map((row) => row.reason))],
    ([, times]) => times,
  );
  return count > first.length / 2 ? ` (${count < first.length ? 'mostly, ' : ''}${reason})` : '';
}

const DroppedRows = memo(function DroppedRows({ fit: { dropped, rows } }: { fit: Fit }): ReactNode {
  if (dropped.count === 0) return null;
  return (
    <Disclosure
      summary={`${countOf(dropped.count, 'row')} left out, and ${formatNumber(rows)} used${mainReason(dropped)}`}
    >
      <ScrollingTable label="Rows left out" headings={['Line', 'Why']}>
        {dropped.first.map(({ line, reason }) => (
          <tr key={line}>
            <td>{line}</td>
            <td>{reason}</td>
          </tr>
        ))}
      </ScrollingTable>
      {dropped.count > dropped.first.length && (
        <p className="aside">Only the first {formatNumber(dropped.first.length)} are listed.</p>
      )}
    </Disclosure>
  );
});

export function FitPanel({ fit, isStale }: { fit: Fit; isStale: boolean }): ReactNode {
  const lambda = useSettings((settings) => settings.lambda);
  const solution = useMemo(() => solveRidge(fit, lambda), [fit, lambda]);
  const leastSquares = useMemo(() => solveRidge(fit, 0), [fit]);
  const best = fit.path[fit.best].lambda;
  const note = dependenceNote(fit.terms, fit.dependentTerms);
  const MainPlot = fit.sample.predictors.length === 1 ? CurvePlot : PredictionPlot;
  return (
    <div className="stack" aria-busy={isStale}>
      <DroppedRows fit={fit} />
      {note && <Notice tone="info" message={note} />}
      <LambdaControl fit={fit}>
        <button onClick={() => change({ lambda: best })}>Best λ: {formatNumber(best)}</button>
      </LambdaControl>
      <div className="fit">
        <MainPlot fit={fit} lambda={lambda} solution={solution} leastSquares={leastSquares} />
        <div className="stack">
          <Objective fit={fit} solution={solution} />
          <Coefficients
            fit={fit}
            solution={solution}
            leastSquares={leastSquares}
            isStale={isStale}
          />
        </div>
      </div>
      <div className="columns">
        <PathPlot fit={fit} lambda={lambda} solution={solution} />
        <ErrorPlot fit={fit} lambda={lambda} />
        <ResidualPlot fit={fit} solution={solution} />
      </div>
      <Announcer
        result={`At λ = ${formatNumber(lambda)}, the sum of squared errors is ${formatNumber(solution.sse)}.`}
      />
    </div>
  );
}
