import { memo, type ReactNode } from 'react';
import { MOST_NOISE } from '../../core/model/examples/noisy-curve';
import { formatNumber } from '../../ui/format';
import { Slider } from '../../ui/controls/Slider';
import { useChange } from '../shared/settings-context';
import { useDraw } from './simulation';
import './ridge-figures.css';

const POSITIONS = 50;

/** Redraws the simulated curve's points. Other tables have no such controls. */
export const SampleControls = memo(function SampleControls(): ReactNode {
  const change = useChange();
  const draw = useDraw();
  if (!draw) return null;
  const noise = formatNumber(draw.noise);
  return (
    <div className="sample-controls">
      <span aria-hidden="true">Noise SD</span>
      <Slider
        label="Noise"
        valueText={noise}
        max={POSITIONS}
        value={Math.round((POSITIONS * draw.noise) / MOST_NOISE)}
        onChange={(at) => change({ noise: (at * MOST_NOISE) / POSITIONS })}
      />
      <span aria-hidden="true" className="value">
        {noise}
      </span>
      <button onClick={() => change({ sample: (draw.sample % (2 ** 32 - 1)) + 1 })}>
        New sample
      </button>
    </div>
  );
});
