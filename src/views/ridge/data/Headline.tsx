import type { ReactNode } from 'react';
import type { Fit } from '../../../core/model/validation/fit';
import { heldOutAt } from '../../../core/model/validation/held-out';
import type { OpenTable } from '../../../worker/jobs/table';
import { countOf, formatFixed, formatNumber } from '../../../ui/format';
import { useTable } from '../../../figures/shared/ridge-context';
import { useChange, useSettings } from '../../../figures/shared/settings-context';
import { useChoice } from './use-choice';

/** Rounding must not make a good fit look perfect, or a useless one read "−0.00". */
function formatR2(r2: number): string {
  if (r2 <= -10) return formatNumber(r2, 2);
  return formatFixed(Math.abs(r2) < 0.005 ? 0 : r2, r2 > 0.99 ? 4 : 2);
}

function HeldOutFigures({ fit }: { fit: Fit }): ReactNode {
  const lambda = useSettings((settings) => settings.lambda);
  const isStale = useTable((state) => state.isStale);
  const { r2, rmse } = heldOutAt(fit, lambda);
  const { isLog } = fit.outcome;
  if (r2 === null) return <span>It is the same in every row.</span>;
  if (!Number.isFinite(rmse)) return <span>At this λ, unseen rows cannot be predicted.</span>;
  return (
    <span data-testid="held-out" data-r2={r2} aria-busy={isStale}>
      On unseen rows, R² is <b>{formatR2(r2)}</b>
      {isLog && ' for the logarithm,'} and the typical error is {isLog && 'a factor of '}
      <b>{formatNumber(isLog ? Math.exp(rmse) : rmse, 3)}</b>.
    </span>
  );
}

/** What is predicted, and how well. The menu stays even if this response cannot be fitted. */
export function Headline({ table }: { table: OpenTable }): ReactNode {
  const change = useChange();
  const fit = useTable((state) => state.fit);
  const isLeftToTable = useSettings(({ data, x }) => data === 'own' && x === null);
  const { response, predictors, as = [] } = useChoice(table.choice);
  const { rows } = table.summary;
  const candidates = table.menus.filter(({ name, canRespond }) => canRespond || name === response);

  // Among predictors that were chosen, the old response takes the new one's place.
  const respond = (y: string): void =>
    change({
      y,
      x: isLeftToTable ? null : predictors.map((name) => (name === y ? response : name)),
      as: as.filter(([name]) => name !== y && name !== response),
    });
  return (
    <p className="headline" data-testid="headline">
      {fit && fit.rows < rows && `${formatNumber(fit.rows)} of `}
      {countOf(rows, 'row')} used to predict{' '}
      <select
        aria-label="Response"
        value={response}
        onChange={(event) => respond(event.target.value)}
      >
        {candidates.map(({ name }) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>{' '}
      {fit && <HeldOutFigures fit={fit} />}
    </p>
  );
}
