import type { ReactNode } from 'react';
import { CIPHER_MENU, CIPHERS, type CipherChoice } from '../../../core/decode/ciphers';
import { isKeyed } from '../../../core/decode/ciphers/stage';
import { applicableAnswerIn } from '../../../state/decode/solver';
import { Options } from '../../../ui/controls/Options';
import { useChange, useSettings } from '../../../figures/shared/settings-context';
import { useSolver } from '../../../figures/decode/context';

/** Names the answer's outermost cipher, and overrules it. */
export function CipherPicker(): ReactNode {
  const change = useChange();
  const choice = useSettings((settings) => settings.cipher);
  const detected = useSolver(
    ({ answer }) =>
      answer?.plausibility !== 'poor' &&
      (answer?.best.stages.find(isKeyed)?.name ?? answer?.cipher?.id),
  );
  const given = useSettings((settings) => applicableAnswerIn(settings)?.cipher);
  const found = given
    ? `${CIPHERS[given].name} (the setter’s)`
    : detected && `${CIPHERS[detected].name} (detected)`;
  return (
    <select
      aria-label="Kind of cipher"
      value={choice}
      onChange={(event) => change({ cipher: event.target.value as CipherChoice })}
    >
      <option value="auto">{(choice === 'auto' && found) || 'Any cipher'}</option>
      <Options options={CIPHER_MENU} />
    </select>
  );
}
