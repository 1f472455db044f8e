import type { ReactNode } from 'react';
import { formatNumber } from '../../../../ui/format';
import { useSettings } from '../../../shared/settings-context';
import { useDecodeStore, useRace } from '../../context';

const PLAY_LABELS = { playing: 'Pause', paused: 'Play', finished: 'Replay' };

function StepCount(): ReactNode {
  const step = useRace(({ race }) => race?.step ?? 0);
  const steps = useSettings((settings) => settings.steps);
  return (
    <span className="aside step-count">
      {`Step ${formatNumber(step)} of ${formatNumber(steps)}`}
    </span>
  );
}

export function PlayControls(): ReactNode {
  const { race } = useDecodeStore();
  const mode = useRace((state) => state.mode);
  return (
    <div className="row play-controls">
      <button className="primary" onClick={race.playOrPause}>
        {PLAY_LABELS[mode]}
      </button>
      <button disabled={mode === 'finished'} onClick={race.step}>
        Step
      </button>
      <button onClick={() => race.start('paused')}>Reset</button>
      <StepCount />
    </div>
  );
}
