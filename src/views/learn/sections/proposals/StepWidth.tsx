import { useEffect, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { WalkPlots } from '../../../../figures/proposals/WalkPlots';
import { FailureNotice } from '../../../../figures/shared/FailureNotice';
import type { WalkStore } from '../../../../state/walk';
import { formatPercent } from '../../../../ui/format';
import { Slider } from '../../../../ui/controls/Slider';
import type { Walk } from '../../../../worker/jobs/walk';
import './step-width.css';

const WIDTHS = [0.05, 0.07, 0.1, 0.15, 0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 5, 7, 10, 15, 20, 30];

interface Props {
  store: WalkStore;
  walk: Walk;
  onChange(walk: Walk): void;
}

export function StepWidth({ store, walk, onChange }: Props): ReactNode {
  const { width, seed } = walk;
  const { moves, shown, failure } = useStore(store.chain);
  useEffect(() => store.activate(), [store]);
  useEffect(() => store.run(walk), [store, walk]);
  const acceptance = moves.filter(({ accepted }) => accepted).length / moves.length;
  if (failure) return <FailureNotice failure={failure} onRetry={() => store.run(walk)} />;
  return (
    <div className="step-width">
      <div className="row">
        <span aria-hidden="true">
          Width <b>{width}</b>
        </span>
        <Slider
          label="Width of a step"
          valueText={String(width)}
          max={WIDTHS.length - 1}
          value={WIDTHS.indexOf(width)}
          onChange={(position) => onChange({ width: WIDTHS[position], seed })}
        />
        <span aria-live="polite" aria-atomic="true">
          {moves.length > 0 && (
            <>
              <b>{formatPercent(acceptance)}</b> accepted
            </>
          )}
        </span>
        <button onClick={() => onChange({ width, seed: seed + 1 })}>Another chain</button>
      </div>
      <WalkPlots moves={moves} shown={shown} />
    </div>
  );
}
