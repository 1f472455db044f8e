import type { ReactNode } from 'react';
import { SCORE_IDS, SCORE_NAMES } from '../../../../core/decode/sampler/scores/catalog';
import { Chips } from '../../../../ui/controls/Chips';
import { useChange, useSettings } from '../../../shared/settings-context';

export function ScorePicker(): ReactNode {
  const change = useChange();
  const score = useSettings((settings) => settings.score);
  return (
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
  );
}
