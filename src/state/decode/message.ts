import { MESSAGE_SETTINGS, defaultSettings } from '../settings/setting-table';
import type { Inputs, SettingsStore } from '../settings/store';
import { setPuzzleIn } from './set-puzzle';

/** What a message starts with, beside its text. */
export const NEW_MESSAGE = defaultSettings(MESSAGE_SETTINGS);

/** For an edit in the message's box. Mending keeps the clues and overrides, and a new text has none. */
export function editMessage(settings: SettingsStore, text: string, selected: number): void {
  const before = settings.getState();
  const { erased, isNewText } = settings.edits.note('text', text, selected);
  // A line around a puzzle is its title or hint. Any other edit parts it from its true text.
  if (before.plain && setPuzzleIn({ ...before, text })) return settings.change({ text }, null);
  settings.change(
    { ...(isNewText && NEW_MESSAGE), text, plain: '', enciphered: null },
    before.plain ? before : erased,
  );
}

/** For an edit of the true text, or of the key that turns it into `text`. */
export function editPuzzle(
  settings: SettingsStore,
  puzzle: Pick<Inputs, 'plain' | 'text' | 'enciphered' | 'title' | 'hint'>,
  selected: number,
): void {
  const { erased } = settings.edits.note('plain', puzzle.plain, selected);
  settings.change({ ...NEW_MESSAGE, ...puzzle }, erased);
}
