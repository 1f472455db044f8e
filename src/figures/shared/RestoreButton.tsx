import { use, type ReactNode } from 'react';
import { quote } from '../../core/input-error';
import { RestoreOffers, type WorkKind } from './restore-offers';

/** Brings back the latest work of a kind that was replaced, if there is any. */
export function RestoreButton({ kind }: { kind: WorkKind }): ReactNode {
  const work = use(RestoreOffers).find((offer) => offer.kind === kind);
  return (
    work && (
      <button title={`Bring back your ${kind}, ${quote(work.label)}`} onClick={work.restore}>
        {work.isOwnPuzzle ? 'You set this puzzle: edit it' : 'Restore'}
      </button>
    )
  );
}
