import type { ReactNode } from 'react';
import { NEW_MESSAGE } from '../../../state/decode/message';
import { EXAMPLE_MESSAGES } from '../../../state/messages';
import { useChange, useSettings } from '../../../figures/shared/settings-context';

export function Examples(): ReactNode {
  const change = useChange();
  const current = useSettings((settings) => settings.text);
  return (
    <div className="row examples" role="group" aria-label="Examples">
      {EXAMPLE_MESSAGES.map(({ name, text, score }) => (
        <button
          key={name}
          aria-pressed={text === current}
          onClick={() => change({ ...NEW_MESSAGE, text, score })}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
