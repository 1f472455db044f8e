import { notify } from '../state/notices';
import { SETTING_NAMES, usualSettings } from '../state/setting-table';
import { change, useSettings } from '../state/settings';
import { readFile, writeFile } from './stored-files';
import { decodeSettings, encodeSettings, SETTINGS_KEY } from './stored-settings';

const FILE_SLOTS = ['tableFile', 'lexiconFile'] as const;
/** A database that another tab has locked never answers. */
const PATIENCE_MS = 2_000;
const UNREADABLE = 'Some of what this browser had saved could not be read, so it starts afresh.';
const UNWRITABLE =
  'This browser’s storage is full or blocked. Everything works, but will not survive a reload.';

let hasWarned = false;

function warn(message: string): void {
  if (!hasWarned) notify('storage', { message });
  hasWarned ||= message === UNWRITABLE;
}

const warnOfReading = (error: unknown): void =>
  warn(error instanceof DOMException ? UNWRITABLE : UNREADABLE);

/** Returns the address that the settings were saved under. */
export function restoreSettings(): string | undefined {
  try {
    const json = localStorage.getItem(SETTINGS_KEY);
    if (json === null) return undefined;
    const { settings, link, isWhole } = decodeSettings(json, location.hash);
    change(settings);
    if (!isWhole) warn(UNREADABLE);
    return link;
  } catch (error) {
    warnOfReading(error);
    return undefined;
  }
}

export function saveSettings(): void {
  try {
    localStorage.setItem(SETTINGS_KEY, encodeSettings(useSettings.getState(), location.hash));
  } catch {
    warn(UNWRITABLE);
  }
}

/** Loads the user's files, and saves each one that changes from then on. */
export function keepFiles(): Promise<unknown> {
  const restoring = FILE_SLOTS.map(async (slot) => {
    await readFile(slot).then(
      (file) => change({}, { [slot]: useSettings.getState()[slot] ?? file }),
      warnOfReading,
    );
    useSettings.subscribe((inputs, before) => {
      if (inputs[slot] !== before[slot])
        writeFile(slot, inputs[slot]).catch(() => warn(UNWRITABLE));
    });
  });
  return Promise.race([
    Promise.all(restoring),
    new Promise((resolve) => setTimeout(resolve, PATIENCE_MS)),
  ]);
}

export function clearSavedData(): void {
  change(usualSettings(SETTING_NAMES), { tableFile: null, lexiconFile: null });
  // Also clears a record that was too corrupt to load.
  for (const slot of FILE_SLOTS) writeFile(slot, null).catch(() => warn(UNWRITABLE));
  saveSettings();
  notify('storage', {
    message: 'Your message, clues, table, lexicon and settings have been cleared.',
  });
}
