import type { ReactNode } from 'react';
import { shownName } from '../../../core/decode/message/message';
import type { Answer } from '../../../core/decode/solver/answer';
import { reveal } from '../../../ui/reveal';

interface Props {
  answer: Answer;
  symbol: number;
  /** With no letter, frees the symbol. */
  onChoose(letter: string | undefined): void;
  onClose(): void;
}

/** For those without a keyboard. */
export function LetterPicker({ answer, symbol, onChoose, onClose }: Props): ReactNode {
  const verdict = answer.symbols.find((candidate) => candidate.symbol === symbol);
  const name = shownName(answer.message, symbol);
  return (
    <div
      ref={reveal}
      className="row card picker"
      role="group"
      aria-label={`Pin ${name} to a letter`}
    >
      <p>
        Pin <b className="mono">{name}</b> to
      </p>
      {Array.from(answer.message.alphabet, (letter) => (
        <button
          key={letter}
          className={letter === verdict?.letter ? 'primary mono' : 'mono'}
          onClick={() => onChoose(letter)}
        >
          {letter}
        </button>
      ))}
      {verdict?.isPinned && <button onClick={() => onChoose(undefined)}>Unpin</button>}
      <button onClick={onClose}>Close</button>
    </div>
  );
}
