import { useMemo, type ReactNode } from 'react';
import { randomWalk } from '../../../../core/sampler/plane/random-walk';
import { WalkPlots } from '../../../../figures/proposals/WalkPlots';
import { formatPercent } from '../../../../ui/format';
import { Slider } from '../../../../ui/controls/Slider';
import './step-width.css';

const WIDTHS = [0.05, 0.07, 0.1, 0.15, 0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 5, 7, 10, 15, 20, 30];
const STEPS = 3_000;

export interface Walk {
  width: number;
  seed: number;
}

interface Props extends Walk {
  onChange(walk: Walk): void;
}

/** A whole chain is so little work that it is run afresh as the slider moves. */
export function StepWidth({ width, seed, onChange }: Props): ReactNode {
  const moves = useMemo(() => randomWalk(width, STEPS, seed), [width, seed]);
  const acceptance = moves.filter(({ accepted }) => accepted).length / STEPS;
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
          <b>{formatPercent(acceptance)}</b> accepted
        </span>
        <button onClick={() => onChange({ width, seed: seed + 1 })}>Another chain</button>
      </div>
      <WalkPlots moves={moves} />
    </div>
  );
}
