import type { SettingsStore } from '../../state/settings/store';
import type { RestoreOffer } from '../../figures/shared/restore-offers';
import type { View } from '../link';
import { GROUPS, isSameBody } from './groups';
import { inputsIn } from './parts';
import type { SavedWork } from './saved-work';

/** An offer for each piece of stored work that is not on show, the latest of each kind first. */
export const restoreOffers = (
  saved: SavedWork,
  settings: SettingsStore,
  goTo: (view: View) => void,
): RestoreOffer[] =>
  GROUPS.flatMap((group) => {
    const { work } = group;
    if (!work) return [];
    return saved.otherWork(group, settings.getState()).map((earlier) => ({
      kind: work.kind,
      label: work.label(earlier) ?? '',
      isOwnPuzzle: work.kind === 'message' && earlier.plain === settings.getState().sealed?.plain,
      restore(): void {
        goTo(work.view);
        const current = settings.getState();
        saved.removeEarlier(group, earlier);
        // The same message with other clues would pass for an edit, and overwrite these.
        if (isSameBody(group, current, earlier) && saved.holdsWorkOf(group, current))
          saved.putAside(group);
        settings.change({ ...inputsIn(group, earlier), ...work.shownBy?.(earlier, current) });
      },
    }));
  });
