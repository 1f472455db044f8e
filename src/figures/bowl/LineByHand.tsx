import { useMemo, type ReactNode } from 'react';
import { ridgeProblem } from '../../core/model/problems/ridge';
import type { Fit } from '../../core/model/validation/fit';
import { solveRidge } from '../../core/model/fit/penalties/ridge/ridge';
import { formatFixed, formatNumber, formatPercent } from '../../ui/format';
import { Slider } from '../../ui/controls/Slider';
import { BowlPlot } from './BowlPlot';
import { LEVELS, SLOPES, type Line } from './line';
import { LinePlot } from './LinePlot';
import { equationOf } from './equation';
import './bowl.css';

const SLIDERS = [
  { label: 'Slope', ends: SLOPES, step: 0.1 },
  { label: 'Level', ends: LEVELS, step: 0.5 },
];

interface Props {
  fit: Fit;
  line: Line;
  onChange(line: Line): void;
}

/** A line that the reader moves, and its squared error. The sliders serve the keyboard. */
export function LineByHand({ fit, line, onChange }: Props): ReactNode {
  const { plane } = useMemo(() => ridgeProblem(fit, 0), [fit]);
  const best = useMemo(() => solveRidge(fit, 0), [fit]);
  const error = plane.height(line);
  return (
    <>
      <div className="line-sliders">
        {SLIDERS.map(({ label, ends: [low, high], step }, i) => (
          <div key={label}>
            <span aria-hidden="true">{label}</span>
            <Slider
              label={label}
              valueText={formatFixed(line[i], 1)}
              max={Math.round((high - low) / step)}
              value={Math.round((line[i] - low) / step)}
              onChange={(at) => onChange(line.with(i, low + at * step) as Line)}
            />
            <span aria-hidden="true">{formatFixed(line[i], 1)}</span>
          </div>
        ))}
      </div>
      <div className="plot-pair">
        <LinePlot fit={fit} line={line} onChange={onChange} />
        <BowlPlot
          plane={plane}
          bottom={plane.project(best.variables)}
          line={line}
          onChange={onChange}
        />
      </div>
      <output className="line-readout">
        <span>{equationOf(plane.startAt(line))}</span>
        <span>
          Squared error <b>{formatNumber(error)}</b>, {formatPercent(error / best.sse - 1)} above
          the least
        </span>
      </output>
    </>
  );
}
