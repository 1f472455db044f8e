import type { ReactNode } from 'react';
import type { Fit } from '../../core/regression/fit';
import { scaleNote, UNCONVERGED } from '../../core/regression/notes';
import { lambdasOf } from '../../core/regression/path';
import { PENALTIES } from '../../core/regression/penalties/names';
import { METHODS } from '../../core/regression/penalties/methods';
import { Announcer } from '../../ui/feedback/Announcer';
import { Chips } from '../../ui/controls/Chips';
import { formatNumber } from '../../ui/format';
import { Notice } from '../../ui/feedback/Notice';
import { LambdaControl } from '../../figures/shared/LambdaControl';
import { useChange, useSettings } from '../../figures/shared/settings-context';
import { FitPlot } from '../../figures/ridge/FitPlot';
import { weaknessOf, whereItStands } from '../../figures/ridge/held-out';
import { LambdaPlots } from '../../figures/ridge/LambdaPlots';
import { SampleControls } from '../../figures/ridge/SampleControls';
import { useStanding } from '../../figures/ridge/standing';
import { FitDetails } from './FitDetails';

const LINEAR = 'The response is 0 or 1, but the fit is linear: a prediction can fall outside them.';

const isZeroOrOne = ({ sample }: Fit): boolean =>
  sample.response.every((value) => value === 0 || value === 1);

export function FitPanel({ fit, isStale }: { fit: Fit; isStale: boolean }): ReactNode {
  const change = useChange();
  const penalty = useSettings((settings) => settings.penalty);
  const standing = useStanding(fit);
  const { lambda, solution } = standing;
  const [best, cautious] = [fit.best, fit.cautious].map((point) => fit.path[point].lambda);
  const scales = scaleNote(fit);
  const sentence = whereItStands(fit, lambda);
  return (
    <div className="stack fit-panel" aria-busy={isStale}>
      <LambdaControl lambdas={lambdasOf(fit)}>
        <button onClick={() => change({ lambda: best })}>Best λ: {formatNumber(best)}</button>
        <button
          title="The largest λ whose error on unseen rows is within one standard error of the least"
          onClick={() => change({ lambda: cautious })}
        >
          One SE: {formatNumber(cautious)}
        </button>
        <Chips
          label="Penalty"
          value={penalty}
          options={PENALTIES.map((id) => [id, METHODS[id].name])}
          onChange={(chosen) => change({ penalty: chosen })}
        />
      </LambdaControl>
      <div className="row standing">
        <p className={weaknessOf(fit) ? 'finding poor' : 'finding'}>{sentence}</p>
        {isZeroOrOne(fit) && <p className="aside">{LINEAR}</p>}
        {scales && (
          <p className="aside">
            {scales} <button onClick={() => change({ standardize: true })}>Standardize them</button>
          </p>
        )}
      </div>
      {!solution.hasConverged && <Notice tone="warning" message={UNCONVERGED} />}
      <div className="fit">
        <div className="main">
          <FitPlot {...standing} />
          <SampleControls />
        </div>
        <LambdaPlots {...standing} />
      </div>
      <FitDetails standing={standing} isStale={isStale} />
      <Announcer result={`λ = ${formatNumber(lambda)}. ${sentence}`} />
    </div>
  );
}
