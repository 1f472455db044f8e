import { useId, useState, type ReactNode, type SyntheticEvent } from 'react';
import { Notice } from '../../../ui/Notice';
import { reveal } from '../../../ui/reveal';
import { useSettings } from '../../../figures/shared/settings-context';
import { useDecodeStore, useSolver } from '../../../figures/decode/context';

/** `children` share the row of the clue box. */
export function Clues({ children }: { children: ReactNode }): ReactNode {
  const { replaceClues, tryClues, undoClues } = useDecodeStore().solver;
  const id = useId();
  const clues = useSettings((settings) => settings.clue);
  const conflict = useSolver((solver) => solver.conflict);
  const canUndo = useSolver((solver) => solver.earlierClues.length > 0);
  const takesPins = useSolver(({ answer }) => !answer?.cipher || answer.symbols.length > 0);
  const [typed, setTyped] = useState('');

  function add(event: SyntheticEvent): void {
    event.preventDefault();
    // Several pins at once, as "Copy key" writes them.
    const parts = typed.trim().split(/[\s,]+/);
    const added = parts.every((part) => /.=./.test(part)) ? parts : [typed.trim()];
    if (typed.trim() && tryClues([...clues, ...added])) setTyped('');
  }
  return (
    <>
      <div className="row clues">
        {children}
        <form onSubmit={add}>
          <span className="field">
            <label htmlFor={id}>Clue</label>
            <input
              id={id}
              type="text"
              placeholder={takesPins ? 'X=e, or a word' : 'A word of it'}
              autoComplete="off"
              autoCapitalize="none"
              value={typed}
              onChange={(event) => setTyped(event.target.value)}
            />
          </span>
          <button>Add</button>
          {canUndo && (
            <button type="button" onClick={undoClues}>
              Undo
            </button>
          )}
          {clues.map((clue, i) => (
            <button
              key={i}
              type="button"
              className="mono pinned"
              aria-label={`Remove ${clue}`}
              onClick={() => replaceClues(clues.toSpliced(i, 1))}
            >
              {clue} <span aria-hidden="true">×</span>
            </button>
          ))}
        </form>
      </div>
      {conflict && (
        <div key={conflict} ref={reveal}>
          <Notice tone="warning" message={conflict} />
        </div>
      )}
    </>
  );
}
