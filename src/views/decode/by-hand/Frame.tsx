import { useId, type ReactNode } from 'react';
import type { Solution } from '../../../state/decode/solution';
import { countOf } from '../../../ui/format';
import { Notice } from '../../../ui/feedback/Notice';
import { FailureNotice } from '../../../figures/shared/FailureNotice';
import { useChange, useSettings } from '../../../figures/shared/settings-context';
import { KindPicker } from '../by-key/KindPicker';
import { useKeySheet } from '../by-key/use-key-sheet';
import { useDecodeStore, useSolver } from '../../../figures/decode/context';
import './by-hand.css';

export interface Sheet {
  /** One sentence on how to fill the worksheet in. */
  help: string;
  /** What the latest hint or check found. It is read out. */
  report?: string;
  isSolved?: boolean;
  /** It is for the worksheet to count the hint, in the setting `hints`. */
  onHint?(): void;
  onCheck?(): void;
  /** The worksheet's own buttons, such as Undo. */
  tools?: ReactNode;
  children?: ReactNode;
}

const UNSURE =
  'The solver is not sure of its own answer, so a hint or a check may be wrong. If your reading makes sense, trust it.';
const UNSOLVED =
  'The solver found no answer, so it cannot give hints or check your work. You can still try letters here.';

/** What every worksheet has around it while the answer is covered. */
export function Frame({
  solution,
  ...letters
}: Sheet & { solution: Solution | null | undefined }): ReactNode {
  const { help, report, isSolved, onHint, onCheck, tools, children } = useKeySheet(
    solution,
    letters,
  );
  const heading = useId();
  const change = useChange();
  const { retry } = useDecodeStore().solver;
  const hints = useSettings((settings) => settings.hints);
  const isEmpty = useSettings(({ text }) => text.trim() === '');
  const failure = useSolver((solver) => solver.failure);
  const outcome = solution?.isSure ? 'Solved' : 'You have reached the solver’s answer';
  const praise = `${outcome}, with ${hints === 0 ? 'no hints' : countOf(hints, 'hint')}.`;
  const waiting = solution === undefined ? 'Getting the hints ready…' : '';
  return (
    <section className="section by-hand" aria-labelledby={heading}>
      <div className="intro">
        <h2 id={heading}>Worksheet</h2>
        <p>{help}</p>
      </div>
      {solution?.isSure === false && <Notice tone="info" message={UNSURE} />}
      {solution === null && !failure && !isEmpty && <Notice tone="info" message={UNSOLVED} />}
      {solution === null && !isEmpty && <FailureNotice failure={failure} onRetry={retry} />}
      <KindPicker />
      {children}
      <div className="row by-hand-tools">
        <button disabled={!solution || !onHint} onClick={onHint}>
          Hint
        </button>
        <button disabled={!solution || !onCheck} onClick={onCheck}>
          Check
        </button>
        {tools}
        <p role="status" className={isSolved ? 'solved' : undefined}>
          {isSolved ? praise : report || waiting}
        </p>
        <button
          className={isSolved ? 'primary' : undefined}
          onClick={() => change({ covered: false })}
        >
          {isSolved ? 'Race the chains on it' : 'Show the answer'}
        </button>
      </div>
    </section>
  );
}
