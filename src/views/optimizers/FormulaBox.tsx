import { useId, type ReactNode } from 'react';
import type { Correction } from '../../core/input-error';
import { Notice } from '../../ui/feedback/Notice';
import { useTextEdits } from '../../ui/controls/use-text-edits';
import type { Failure } from '../../worker/protocol';
import { RestoreButton } from '../../figures/shared/RestoreButton';
import { useSettings, useSettingsStore } from '../../figures/shared/settings-context';
import { useRuns } from '../../figures/optimizers/context';

const SURROUNDINGS = 24;

function Place({ formula, position }: { formula: string; position: number }): ReactNode {
  return (
    <code className="mono place">
      {formula.slice(Math.max(0, position - SURROUNDINGS), position)}
      <mark>{formula[position] ?? '\u00a0'}</mark>
      {formula.slice(position + 1, position + SURROUNDINGS)}
    </code>
  );
}

/** Mends the word wherever it stands alone, as a slip is often made twice. */
const corrected = (formula: string, { written, meant }: Correction): string =>
  formula.replace(new RegExp(`(?<!\\p{L})${written}(?!\\p{L})`, 'gu'), meant);

export function FormulaBox({ fault }: { fault: Failure | undefined }): ReactNode {
  const store = useSettingsStore();
  const id = useId();
  const formula = useSettings((settings) => settings.formula);
  const understood = useRuns(({ landscape }) => landscape?.formula);
  const variables = useRuns(({ landscape }) =>
    landscape?.variableNames.length === 1 ? landscape.variableNames[0] : 'x, y',
  );
  const edits = useTextEdits((text, selected) => {
    const { erased } = store.edits.note('formula', text, selected);
    store.change({ formula: text }, erased);
  });
  const { position, correction } = fault ?? {};
  return (
    <>
      <div className="row formula-box">
        <label htmlFor={id}>f({variables}) =</label>
        <input
          id={id}
          type="text"
          className="mono"
          spellCheck={false}
          autoCapitalize="none"
          autoComplete="off"
          aria-invalid={fault !== undefined}
          value={formula}
          {...edits}
        />
        <RestoreButton kind="formula" />
        {understood && (
          <p className="aside understood">
            {fault ? 'Still showing' : 'Read as'}{' '}
            <span className="mono" data-testid="understood">
              {understood}
            </span>
          </p>
        )}
      </div>
      {fault && (
        <Notice
          tone="warning"
          message={
            position === undefined
              ? fault.message
              : `At character ${position + 1}: ${fault.message}`
          }
        >
          {position !== undefined && <Place formula={formula} position={position} />}
          {correction && (
            <button
              onClick={() => {
                store.change({ formula: corrected(formula, correction) });
                document.getElementById(id)?.focus();
              }}
            >
              Use {correction.meant}
            </button>
          )}
        </Notice>
      )}
    </>
  );
}
