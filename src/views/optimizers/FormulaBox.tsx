import type { ReactNode } from 'react';
import { change, useSettings } from '../../state/settings';
import { Notice } from '../../ui/Notice';
import type { Failure } from '../../worker/protocol';
import { RestoreButton } from '../shared/RestoreButton';
import { useOptimizers } from './store';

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

export function FormulaBox({ fault }: { fault: Failure | undefined }): ReactNode {
  const formula = useSettings((settings) => settings.formula);
  const understood = useOptimizers(({ landscape }) => landscape?.formula);
  const position = fault?.position;
  return (
    <>
      <div className="row formula-box">
        <label htmlFor="formula">f(x, y) =</label>
        <input
          id="formula"
          type="text"
          className="mono"
          spellCheck={false}
          autoCapitalize="none"
          autoComplete="off"
          aria-invalid={fault !== undefined}
          value={formula}
          onChange={(event) => change({ formula: event.target.value })}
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
        </Notice>
      )}
    </>
  );
}
