import { memo, type ReactNode } from 'react';
import { choicesMade } from '../../../core/model/terms/auto/choices-made';
import { lossNote } from '../../../core/model/validation/notes';
import { countOf } from '../../../ui/format';
import { Notice } from '../../../ui/feedback/Notice';
import { Select } from '../../../ui/controls/Select';
import type { OpenTable } from '../../../worker/jobs/table';
import type { UserFile } from '../../../worker/user-file';
import { useRidgeStore, useTable } from '../../../figures/shared/ridge-context';
import { useChoice } from './use-choice';

const MOST_SHOWN = 4;

function ChoicesMade({ table }: { table: OpenTable }): ReactNode {
  const { amend } = useRidgeStore().table;
  const fit = useTable((state) => state.fit);
  const choice = useChoice(table.choice);
  // A choice that has made the fit fail must still be there to undo.
  const outcome = fit?.outcome ?? { label: choice.response, isLog: false };
  const made = choicesMade(choice, fit?.sample.predictors ?? [], outcome);
  if (choice.missing !== 'fill' && fit?.dropped.costliest) {
    const text = `${countOf(fit.dropped.incomplete, 'incomplete row')} dropped`;
    made.push({ text, undo: { missing: 'fill' } });
  }
  return made.map(({ text, undo }) =>
    undo ? (
      <button key={text} title="Undo this" aria-label={`Undo: ${text}`} onClick={() => amend(undo)}>
        {text} <b aria-hidden="true">×</b>
      </button>
    ) : (
      <span key={text}>{text}</span>
    ),
  );
}

/** What was made of the user's table, with a way to undo each decision. */
export const Decisions = memo(function Decisions({
  file,
  table,
}: {
  file: UserFile;
  table: OpenTable;
}): ReactNode {
  const { reread, amend } = useRidgeStore().table;
  const fit = useTable((state) => state.fit);
  const { response, predictors } = useChoice(table.choice);
  const { summary, roles } = table;
  const { sheets, format, hasTotals } = summary;
  const [used, reasons] = [new Set([response, ...predictors]), new Map(roles.skipped)];
  const leftOut = summary.columns.map(({ name }) => name).filter((name) => !used.has(name));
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
        <ChoicesMade table={table} />
        {(hasTotals || leftOut.length > 0) && <span>Left out:</span>}
        {hasTotals && (
          <button title="Use it as data" onClick={() => reread(file, { keepsTotals: true })}>
            the line of totals <b aria-hidden="true">+</b>
          </button>
        )}
        {leftOut.slice(0, MOST_SHOWN).map((name) => (
          <button
            key={name}
            title="Use it as a predictor"
            onClick={() => amend({ predictors: [...predictors, name] })}
          >
            {name}
            {reasons.has(name) && ` (${reasons.get(name)})`} <b aria-hidden="true">+</b>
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
