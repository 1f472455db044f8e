import { useId, useState, type ReactNode, type SyntheticEvent } from 'react';
import { CIPHERS } from '../../../core/decode/ciphers';
import { useChange, useSettings } from '../../../figures/shared/settings-context';

/** A key that the user knows. It is taken on Enter or on leaving the field, as half a key is a wrong one. */
export function KeyField(): ReactNode {
  const id = useId();
  const change = useChange();
  const key = useSettings((settings) => settings.key);
  const cipher = useSettings((settings) => settings.cipher);
  const [typed, setTyped] = useState<string>();

  function take(event: SyntheticEvent): void {
    event.preventDefault();
    if (typed !== undefined) change({ key: typed.trim() });
    setTyped(undefined);
  }
  return (
    <form className="field" onSubmit={take}>
      <label htmlFor={id}>Key</label>
      <input
        id={id}
        type="text"
        placeholder={cipher === 'auto' ? 'If known' : `e.g. ${CIPHERS[cipher].exampleKey}`}
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        value={typed ?? key}
        onChange={(event) => setTyped(event.target.value)}
        onBlur={take}
      />
    </form>
  );
}
