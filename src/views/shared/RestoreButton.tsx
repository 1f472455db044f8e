import type { ReactNode } from 'react';
import { quote } from '../../core/input-error';
import { useEarlierWork, type WorkKind } from '../../state/earlier-work';

/** Brings back the latest work of a kind that was replaced, if there is any. */
export function RestoreButton({ kind }: { kind: WorkKind }): ReactNode {
  const work = useEarlierWork((all) => all.find((earlier) => earlier.kind === kind));
  return (
    work && (
      <button title={`Bring back your ${kind}, ${quote(work.label)}`} onClick={work.restore}>
        Restore
      </button>
    )
  );
}
