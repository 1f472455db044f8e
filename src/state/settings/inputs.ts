import type { UserFile } from '../../worker/user-file';
import { SETTING_NAMES, defaultSettings, type Settings } from './setting-table';

/** The user's own files. They stay on the device, as no link can carry them. */
export interface Files {
  tableFile: UserFile | null;
  lexiconFile: UserFile | null;
}

/** Everything that the user has chosen. Every run is a function of this. */
export type Inputs = Settings & Files;

export const defaultInputs = (): Inputs => ({
  ...(defaultSettings(SETTING_NAMES) as Settings),
  tableFile: null,
  lexiconFile: null,
});
