import type { ReactNode } from 'react';
import type { Answer } from '../../../core/decode/solver/answer';
import { otherDigits, UNCONFIRMED_DIGITS } from '../../../core/decode/solver/answer/digit-readings';
import { useDecodeStore } from '../../../figures/decode/context';
import { useSettings } from '../../../figures/shared/settings-context';

/** The other readings of the answer's numbers. They stay after one is chosen, as that proves nothing. */
export function OtherDigits({ answer }: { answer: Answer }): ReactNode {
  const { edit } = useDecodeStore().worksheet;
  const clue = useSettings((settings) => settings.clue);
  if (!answer.digits) return null;
  return (
    <div className="other-digits" role="group" aria-label="Other readings of the digits">
      <p>
        {answer.digits.isGiven
          ? 'You chose the digits. Other readings:'
          : `${UNCONFIRMED_DIGITS} Other readings:`}
      </p>
      <ul>
        {otherDigits(answer).map(({ key, how, numbers }) => (
          <li key={key}>
            <p>
              <span className="mono">{numbers}</span> <span className="aside">{how}</span>
            </p>
            {/* With the clues in it, Undo counts the edit among those of the uncovered page. */}
            <button aria-label={`Use ${numbers}`} onClick={() => edit({ digits: key, clue })}>
              Use
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
