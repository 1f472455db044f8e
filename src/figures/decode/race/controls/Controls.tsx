import type { ReactNode } from 'react';
import { SCORE_IDS, SCORE_NAMES } from '../../../../core/sampler/scores/catalog';
import { PACING } from '../../../../state/decode/pace';
import { PACES } from '../../../../state/settings/setting-table';
import { Chips } from '../../../../ui/Chips';
import { formatNumber } from '../../../../ui/format';
import { Select } from '../../../../ui/Select';
import { SettingField } from '../../../shared/SettingField';
import { useChange, useSettings } from '../../../shared/settings-context';
import { useDecodeStore, useRace } from '../../context';

const PLAY_LABELS = { playing: 'Pause', paused: 'Play', finished: 'Replay' };

function StepCount(): ReactNode {
  const step = useRace(({ race }) => race?.step ?? 0);
  const steps = useSettings((settings) => settings.steps);
  return (
    <span className="aside step-count">
      Step {formatNumber(step)} of {formatNumber(steps)}
    </span>
  );
}

export function Controls({ headingId }: { headingId: string }): ReactNode {
  const { race } = useDecodeStore();
  const change = useChange();
  const mode = useRace((state) => state.mode);
  const pace = useSettings((settings) => settings.pace);
  const score = useSettings((settings) => settings.score);
  return (
    <div className="row race-controls">
      <h2 id={headingId}>The Metropolis race</h2>
      <span className="row">
        <button className="primary" onClick={race.playOrPause}>
          {PLAY_LABELS[mode]}
        </button>
        <button disabled={mode === 'finished'} onClick={race.step}>
          Step
        </button>
        <button onClick={() => race.start('paused')}>Reset</button>
      </span>
      <span className="field">
        <span className="aside" aria-hidden="true">
          Score
        </span>
        <Chips
          label="Score"
          value={score}
          options={SCORE_IDS.map((id) => [id, SCORE_NAMES[id]])}
          onChange={(chosen) => change({ score: chosen })}
        />
      </span>
      <Select
        label="Speed"
        value={pace}
        options={PACES.map((id) => [id, PACING[id].name])}
        onChange={(chosen) => change({ pace: chosen })}
      />
      <SettingField name="seed" label="Seed" />
      <StepCount />
    </div>
  );
}
