import type { ReactNode } from 'react';
import { Disclosure } from '../../../ui/controls/Disclosure';
import { useSettings } from '../../../figures/shared/settings-context';
import { CipherPicker } from './CipherPicker';
import { ClueField } from './ClueField';
import { KeyField } from './KeyField';
import { LanguagePicker } from './LanguagePicker';

/** What the user can tell the solver. It is open where the solver has been told something already. */
export function Steering(): ReactNode {
  const isSteered = useSettings(
    ({ cipher, key, language }) => cipher !== 'auto' || key !== '' || language !== 'auto',
  );
  return (
    <Disclosure summary="Give a clue, key, cipher or language" startsOpen={isSteered}>
      <div className="row steering">
        <ClueField />
        <KeyField />
        <CipherPicker />
        <LanguagePicker />
      </div>
    </Disclosure>
  );
}
