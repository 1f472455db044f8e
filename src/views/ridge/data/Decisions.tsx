import { memo, type ReactNode } from 'react';
import { lossNote } from '../../../core/regression/notes';
import { countOf, formatNumber } from '../../../ui/format';
import { Notice } from '../../../ui/Notice';
import { Select } from '../../../ui/Select';
import type { UserFile } from '../../../worker/user-file';
import { useRidgeStore, useTable } from '../../shared/ridge-context';
import { useChange } from '../../shared/settings-context';

const MOST_SHOWN = 6;

/** What was made of the user's table, with a way to undo each decision. */
export const Decisions = memo(function Decisions({ file }: { file: UserFile }): ReactNode {
  const { reread } = useRidgeStore().table;
  const change = useChange();
  const table = useTable((state) => state.table);
  const fit = useTable((state) => state.fit);
  if (!table) return null;
  const { summary, choice, roles } = table;
  const { sheets, format, hasTotals } = summary;
  const leftOut = roles.skipped.filter(([name]) => !choice.predictors.includes(name));
  const loss = fit && lossNote(fit.rows, fit.dropped);
  return (
    <>
      <div className="row aside decisions" data-testid="table-decisions">
        {sheets.length > 1 && (
          <Select
            label="Sheet"
            value={format.sheet ?? ''}
            options={sheets.map((name) => [name, name])}
            onChange={(sheet) => reread(file, { sheet })}
          />
        )}
        {fit && (
          <span>
            {fit.dropped.count > 0 && `${formatNumber(fit.rows)} of `}
            {countOf(summary.rows, 'row')} used to predict <b>{choice.response}</b>.
          </span>
        )}
        {(hasTotals || leftOut.length > 0) && <span>Left out:</span>}
        {hasTotals && (
          <button title="Use it as data" onClick={() => reread(file, { keepsTotals: true })}>
            the line of totals <b aria-hidden="true">+</b>
          </button>
        )}
        {leftOut.slice(0, MOST_SHOWN).map(([name, reason]) => (
          <button
            key={name}
            title="Use it as a predictor"
            onClick={() => change({ x: [...choice.predictors, name] })}
          >
            {name} ({reason}) <b aria-hidden="true">+</b>
          </button>
        ))}
        {leftOut.length > MOST_SHOWN && <span>and {leftOut.length - MOST_SHOWN} more</span>}
        {format.keepsTotals && (
          <button onClick={() => reread(file, { keepsTotals: false })}>Leave out totals</button>
        )}
      </div>
      {summary.remarks.length > 0 && <Notice tone="info" message={summary.remarks.join(' ')} />}
      {loss && <Notice tone="warning" message={loss} />}
    </>
  );
});
