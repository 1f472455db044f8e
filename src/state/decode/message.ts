import { pick } from 'es-toolkit';
import { EXAMPLE_MESSAGES } from '../messages';
import { MESSAGE_SETTINGS, defaultSettings } from '../settings/setting-table';
import type { SettingsStore } from '../settings/store';
import type { Inputs } from '../settings/inputs';
import { setPuzzleIn } from './set-puzzle';

/** The cover outlasts a message, so that nothing but asking for the answer shows it. */
const OWN_SETTINGS = MESSAGE_SETTINGS.filter((name) => name !== 'covered');

/** What a message starts with, beside its text. */
export const NEW_MESSAGE = defaultSettings(OWN_SETTINGS);

/** Replacing the book's example also resets the score to its default, unless a version 1 link set the score. */
function scoreAfter(replaced: Inputs | null): Partial<Inputs> {
  if (!replaced || replaced['race-as-pasted']) return {};
  const { score: usual } = defaultSettings(['score']);
  const cameWithExample = EXAMPLE_MESSAGES.some(
    ({ text, score }) => score !== usual && text === replaced.text && score === replaced.score,
  );
  return cameWithExample ? { score: usual } : {};
}

/** For a text that takes the message's place whole, such as a file's. */
export function replaceMessage(settings: SettingsStore, text: string): void {
  settings.change({ ...NEW_MESSAGE, ...scoreAfter(settings.getState()), text });
}

/** For an edit in the message's box. Mending keeps the clues and overrides, and a new text has none. */
export function editMessage(settings: SettingsStore, text: string, selected: number): void {
  const before = settings.getState();
  const { lastErased } = settings.edits;
  const { erased, isNewText } = settings.edits.note('text', text, selected);
  // A puzzle that is typed over and brought back has its letters and its true answer again.
  if (before.covered && lastErased?.text === text)
    return settings.change(pick(lastErased, OWN_SETTINGS), erased);
  // A line around a puzzle is its title or hint. Any other edit parts it from its true text.
  if (before.plain && setPuzzleIn({ ...before, text })) return settings.change({ text }, null);
  settings.change(
    { ...(isNewText && NEW_MESSAGE), ...scoreAfter(erased), text, plain: '', enciphered: null },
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
  settings.change({ ...NEW_MESSAGE, ...scoreAfter(settings.getState()), ...puzzle }, erased);
}
