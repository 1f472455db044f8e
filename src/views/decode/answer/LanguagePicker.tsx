import type { ReactNode } from 'react';
import {
  LANGUAGE_IDS,
  LANGUAGES,
  type LanguageChoice,
} from '../../../core/decode/language/languages';
import { useChange, useSettings } from '../../../figures/shared/settings-context';
import { useSolver } from '../../../figures/decode/context';

/** Names the answer's language, and overrules it. */
export function LanguagePicker(): ReactNode {
  const change = useChange();
  const choice = useSettings((settings) => settings.language);
  const detected = useSolver(
    ({ answer }) => answer?.plausibility !== 'poor' && answer?.language.name,
  );
  return (
    <select
      aria-label="Language"
      value={choice}
      onChange={(event) => change({ language: event.target.value as LanguageChoice })}
    >
      <option value="auto">
        {choice === 'auto' && detected ? `${detected} (detected)` : 'Any language'}
      </option>
      {LANGUAGE_IDS.map((id) => (
        <option key={id} value={id}>
          {LANGUAGES[id].name}
        </option>
      ))}
    </select>
  );
}
