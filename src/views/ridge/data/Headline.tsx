import { HeldOutFigures } from './HeldOutFigures';
import type { ReactNode } from 'react';
import type { OpenTable } from '../../../worker/jobs/table';
import { countOf, formatNumber } from '../../../ui/format';
import { useTable } from '../../../figures/shared/ridge-context';
import { useChange, useSettings } from '../../../figures/shared/settings-context';
import { useChoice } from './use-choice';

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
      loss: null,
      additions: [],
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
      {fit && <HeldOutFigures fit={fit} splits={table.splits} />}
    </p>
  );
}
