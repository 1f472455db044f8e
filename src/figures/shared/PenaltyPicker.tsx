import type { ReactNode } from 'react';
import { METHODS } from '../../core/model/fit/penalties/methods';
import { PENALTIES } from '../../core/model/terms/model-choice';
import { Chips } from '../../ui/controls/Chips';
import { useChange, useSettings } from './settings-context';

export function PenaltyPicker(): ReactNode {
  const change = useChange();
  const penalty = useSettings((settings) => settings.penalty);
  return (
    <Chips
      label="Penalty"
      value={penalty}
      options={PENALTIES.map((id) => [id, METHODS[id].name])}
      onChange={(chosen) => change({ penalty: chosen })}
    />
  );
}
