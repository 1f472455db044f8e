import { useId, useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { messageOf } from '../../../../core/input-error';
import { checkMessageLength } from '../../../../core/limits';
import { warningAbout } from '../../../../core/decode/solver/answer/warning';
import { useDecodeStore, useSolver } from '../../../../figures/decode/context';
import { FailureNotice } from '../../../../figures/shared/FailureNotice';
import { useSettings } from '../../../../figures/shared/settings-context';
import { replaceMessage } from '../../../../state/decode/message';
import { puzzleOf } from '../../../../state/decode/solver';
import { Notice } from '../../../../ui/feedback/Notice';
import { usePausedRace } from '../race/use-paused-race';

function Reading(): ReactNode {
  const { solver } = useDecodeStore();
  const { answer, status, failure } = useSolver();
  const puzzle = useSettings(useShallow(puzzleOf));
  if (failure) return <FailureNotice failure={failure} onRetry={solver.retry} />;
  const isFinal = status === 'final';
  const warning = isFinal && answer && warningAbout(answer, puzzle);
  return (
    <>
      <b role="status">{isFinal ? (answer?.unsolved ? 'Unsolved' : 'Best answer') : 'Solving…'}</b>
      <div role="group" aria-label="Answer" tabIndex={0} className="reading">
        {warning && <Notice tone="warning" message={warning} />}
        <p lang={answer?.language.id}>{status !== 'stale' && answer?.best.text}</p>
      </div>
    </>
  );
}

/** A box for the reader's ciphertext, and what the solver makes of it. */
export function OwnMessage(): ReactNode {
  const { settings } = useDecodeStore();
  const id = useId();
  const text = useSettings((inputs) => inputs.text);
  const [refusal, setRefusal] = useState('');
  usePausedRace();
  function edit(edited: string): void {
    try {
      checkMessageLength(edited);
      replaceMessage(settings, edited);
      setRefusal('');
    } catch (error) {
      setRefusal(messageOf(error));
    }
  }
  return (
    <>
      <label htmlFor={id}>
        <b>Your message</b>
      </label>
      <textarea
        id={id}
        className="mono"
        placeholder="Paste ciphertext here"
        spellCheck={false}
        autoCapitalize="none"
        autoCorrect="off"
        value={text}
        onChange={(event) => edit(event.target.value)}
      />
      {refusal && <Notice tone="error" message={refusal} />}
      {text.trim() !== '' && <Reading />}
    </>
  );
}
