import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { UserFile } from '../worker/user-file';
import {
  isSame,
  SETTING_NAMES,
  usualSettings,
  type SettingName,
  type Settings,
} from './setting-table';

/** The user's own files. They stay on the device, as no link can carry them. */
export interface Files {
  tableFile: UserFile | null;
  lexiconFile: UserFile | null;
}

export type Inputs = Settings & Files;

/** Everything that the user has chosen. Every run is a function of this. */
export const useSettings = create<Inputs>(() => ({
  ...(usualSettings(SETTING_NAMES) as Settings),
  tableFile: null,
  lexiconFile: null,
}));

/** Leaves alone any value that is only a fresh copy, so that nothing restarts for it. */
export function change(changes: Partial<Settings>, files: Partial<Files> = {}): void {
  const current = useSettings.getState();
  const changed = Object.entries(changes).filter(
    ([name, value]) => !isSame(current[name as SettingName], value),
  );
  useSettings.setState({ ...Object.fromEntries(changed), ...files });
}

/** Calls `react` now, and whenever the selected inputs change, until the result is called. */
export function follow<Selection>(
  select: (inputs: Inputs) => Selection,
  react: (selection: Selection) => void,
): () => void {
  react(select(useSettings.getState()));
  return useSettings.subscribe((inputs, before) => {
    if (!shallow(select(inputs), select(before))) react(select(inputs));
  });
}

export const userFile = (
  name: string,
  blob: Blob,
  overrides: UserFile['overrides'] = {},
): UserFile => ({
  id: crypto.getRandomValues(new Uint32Array(2)).join('-'),
  name,
  blob,
  overrides,
});
