import type { ReactNode } from 'react';
import { lastStep } from '../../../state/decode/worksheet';
import { Notice } from '../../../ui/feedback/Notice';
import { reveal } from '../../../ui/reveal';
import { useSettings } from '../../../figures/shared/settings-context';
import { useDecodeStore, useSolver, useWorksheet } from '../../../figures/decode/context';

/** The clues in force. They stay in sight, as the answer depends on them. */
export function Clues(): ReactNode {
  const { edit, undo } = useDecodeStore().worksheet;
  const clues = useSettings((settings) => settings.clue);
  const conflict = useSolver((solver) => solver.conflict);
  const canUndo = useWorksheet(({ earlier }) => lastStep(earlier, false) >= 0);
  return (
    <>
      {(canUndo || clues.length > 0) && (
        <div className="row">
          {canUndo && <button onClick={undo}>Undo</button>}
          {clues.map((clue, i) => (
            <button
              key={i}
              className="mono pinned"
              aria-label={`Remove ${clue}`}
              onClick={() => edit({ clue: clues.toSpliced(i, 1) })}
            >
              {clue} <span aria-hidden="true">×</span>
            </button>
          ))}
        </div>
      )}
      {conflict && (
        <div key={conflict} ref={reveal}>
          <Notice tone="warning" message={conflict} />
        </div>
      )}
    </>
  );
}
