import { memo, type ReactNode } from 'react';
import type { Suggestion } from '../../../core/model/terms/auto/suggestions';
import type { OpenTable } from '../../../worker/jobs/table';
import { useRidgeStore, useTable } from '../../../figures/shared/ridge-context';

/** The others come into sight as these are taken. */
const MOST_SHOWN = 3;

/** What looks wrong in the user's table, each with the click that mends it. */
export const Suggestions = memo(function Suggestions({ table }: { table: OpenTable }): ReactNode {
  const { amend } = useRidgeStore().table;
  const line = useTable((state) => state.fit && state.decisiveRow?.line);
  const offer = useTable((state) => state.fit && state.offer);
  const isStale = useTable((state) => state.isStale);
  const suggestions: Omit<Suggestion, 'flag'>[] = [...table.suggestions, ...(offer ? [offer] : [])];
  if (line !== undefined) {
    suggestions.unshift({
      text: `The row on line ${line} decides the fit by itself.`,
      action: 'Leave it out',
      change: { omit: [...(table.choice.omit ?? []), line] },
    });
  }
  if (suggestions.length === 0) return null;
  return (
    <ul className="row suggestions" aria-label="Suggestions">
      {suggestions.slice(0, MOST_SHOWN).map(({ text, action, change }) => (
        <li key={text}>
          {text}{' '}
          <button disabled={isStale} onClick={() => amend(change)}>
            {action}
          </button>
        </li>
      ))}
      {suggestions.length > MOST_SHOWN && <li>and {suggestions.length - MOST_SHOWN} more</li>}
    </ul>
  );
});
