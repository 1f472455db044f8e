import { PenaltyPicker } from '../../figures/shared/PenaltyPicker';
import { lossOf } from '../../core/model/fit/losses';
import { memo, type ReactNode } from 'react';
import type { Fit } from '../../core/model/validation/fit';
import { scaleNote } from '../../core/model/validation/notes';
import { lambdasOf } from '../../core/model/fit/solve';
import { Announcer } from '../../ui/feedback/Announcer';
import { formatNumber } from '../../ui/format';
import { Notice } from '../../ui/feedback/Notice';
import { useInTurn } from '../../ui/use-in-turn';
import { LambdaControl } from '../../figures/shared/LambdaControl';
import { useChange } from '../../figures/shared/settings-context';
import { FitPlot } from '../../figures/ridge/FitPlot';
import { weaknessOf, whereItStands } from '../../figures/ridge/held-out';
import { LambdaPlots } from '../../figures/ridge/over-lambda/LambdaPlots';
import { SampleControls } from '../../figures/ridge/SampleControls';
import { useCurrentFit, type CurrentFit } from '../../figures/ridge/current-fit';
import { FitDetails } from './FitDetails';
import { LatestFit } from './latest-fit';

const LINEAR = 'The response is 0 or 1, but the fit is linear: a prediction can fall outside them.';
const isZeroOrOne = ({ sample, loss }: Fit): boolean =>
  loss === 'squared' &&
  sample.response.includes(0) &&
  sample.response.includes(1) &&
  sample.response.every((value) => value === 0 || value === 1);

const Controls = memo(function Controls({ fit }: { fit: Fit }): ReactNode {
  const change = useChange();
  const [best, cautious] = [fit.best, fit.cautious].map((point) => fit.path[point].lambda);
  return (
    <LambdaControl lambdas={lambdasOf(fit)}>
      <button onClick={() => change({ lambda: best })}>Best λ: {formatNumber(best)}</button>
      <button
        title="The largest λ whose error on unseen rows is within one standard error of the least"
        onClick={() => change({ lambda: cautious })}
      >
        One SE: {formatNumber(cautious)}
      </button>
      <PenaltyPicker />
    </LambdaControl>
  );
});

const Finding = memo(function Finding({ fit, lambda }: CurrentFit): ReactNode {
  const change = useChange();
  const scales = scaleNote(fit);
  const sentence = whereItStands(fit, lambda);
  return (
    <div className="row fit-summary">
      <p className={weaknessOf(fit) ? 'finding poor' : 'finding'}>{sentence}</p>
      {isZeroOrOne(fit) && (
        <p className="aside">
          {LINEAR} <button onClick={() => change({ loss: 'logistic' })}>Fit a probability</button>
        </p>
      )}
      {scales && (
        <p className="aside">
          {scales} <button onClick={() => change({ standardize: true })}>Standardize them</button>
        </p>
      )}
      <Announcer result={`λ = ${formatNumber(lambda)}. ${sentence}`} />
    </div>
  );
});

export function FitPanel({ fit, isStale }: { fit: Fit; isStale: boolean }): ReactNode {
  const current = useCurrentFit(fit);
  // Words and tables follow in turn, so that the plots keep up with a drag.
  const later = useInTurn(current);
  return (
    <div className="stack fit-panel" aria-busy={isStale}>
      <Controls fit={fit} />
      <Finding {...later} />
      {!current.solution.hasConverged && (
        <Notice tone="warning" message={lossOf(fit).unconverged} />
      )}
      <div className="fit">
        <div className="main">
          <FitPlot current={current} />
          <SampleControls />
        </div>
        {/* A new λ moves only their cursors. A new fit redraws them, and can wait. */}
        <LambdaPlots {...(later.fit === fit ? current : later)} />
      </div>
      <LatestFit value={isStale ? undefined : current}>
        <FitDetails {...later} />
      </LatestFit>
    </div>
  );
}
