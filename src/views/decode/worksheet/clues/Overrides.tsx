import type { ReactNode } from 'react';
import { CODE_NAMES, type ReadingChoice } from '../../../../core/decode/ciphers/codes/catalog';
import { Select } from '../../../../ui/controls/Select';
import { useChange, useSettings } from '../../../../figures/shared/settings-context';
import { useSolver } from '../../../../figures/decode/context';

const KINDS = { letters: 'Letters', numbers: 'Numbers', symbols: 'Symbols' };
const SPACINGS = { words: 'Word breaks', none: 'No word breaks' };

const READINGS: Record<ReadingChoice, string> = {
  substitution: 'No code',
  whole: 'No code, and all of it cipher',
  ...CODE_NAMES,
};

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
  const change = useChange();
  const symbols = useSettings((settings) => settings.symbols);
  const reading = useSettings((settings) => settings.reading);
  const spacing = useSettings((settings) => settings.spacing);
  const answer = useSolver((solver) => solver.answer);
  return (
    <div className="row reading">
      <Select
        label="Code"
        value={reading ?? ''}
        options={optionsOf(READINGS, undefined)}
        onChange={(chosen) => change({ reading: chosen || null })}
      />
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
