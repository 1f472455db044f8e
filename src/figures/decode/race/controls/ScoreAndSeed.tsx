import type { ReactNode } from 'react';
import { SCORE_IDS, SCORE_NAMES } from '../../../../core/sampler/scores/catalog';
import { Chips } from '../../../../ui/controls/Chips';
import { SettingField } from '../../../shared/SettingField';
import { useChange, useSettings } from '../../../shared/settings-context';

export function ScoreAndSeed(): ReactNode {
  const change = useChange();
  const score = useSettings((settings) => settings.score);
  return (
    <div className="row score-and-seed">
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
      <SettingField name="seed" label="Seed" />
    </div>
  );
}
