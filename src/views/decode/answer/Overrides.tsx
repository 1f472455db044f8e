import type { ReactNode } from 'react';
import { change, useSettings } from '../../../state/settings';
import { Select } from '../../../ui/Select';
import { useSolver } from './solver-store';

const KINDS = { letters: 'Letters', numbers: 'Numbers', symbols: 'Symbols' };
const SPACINGS = { words: 'Word breaks', none: 'No word breaks' };

function optionsOf<Value extends string>(
  names: Record<Value, string>,
  detected: Value | false | undefined,
): [Value | '', string][] {
  return [
    ['', detected ? `${names[detected]} (detected)` : 'Detect'],
    ...(Object.entries(names) as [Value, string][]),
  ];
}

export function Overrides(): ReactNode {
  const symbols = useSettings((settings) => settings.symbols);
  const spacing = useSettings((settings) => settings.spacing);
  const answer = useSolver((solver) => solver.answer);
  return (
    <div className="row reading">
      <Select
        label="Read as"
        value={symbols ?? ''}
        options={optionsOf(KINDS, !symbols && answer?.message.kind)}
        onChange={(kind) => change({ symbols: kind || null })}
      />
      <Select
        label="Spacing"
        value={spacing ?? ''}
        options={optionsOf(SPACINGS, !spacing && answer?.spacing)}
        onChange={(chosen) => change({ spacing: chosen || null })}
      />
    </div>
  );
}
