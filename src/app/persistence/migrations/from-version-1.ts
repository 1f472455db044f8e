import { isEqual } from 'es-toolkit';
import * as v from 'valibot';
import {
  readSettings,
  SETTING_NAMES,
  SETTINGS,
  type SettingName,
} from '../../../state/settings/setting-table';
import { defaultInputs, type Files, type Inputs } from '../../../state/settings/inputs';
import { VERSION_1_DEFAULTS } from '../../version-1';
import { GROUPS, type Group } from '../groups';
import type { Records } from '../records';

const KEY = 'settings';

/** All settings in one record, with the address that they were saved under. */
const StoredSettings = v.object({
  version: v.literal(1),
  link: v.string(),
  settings: v.record(v.string(), v.array(v.string())),
});

export interface Inheritance {
  inputs: Inputs;
  /** The groups that hold the user's choices. The rest were only that release's opening examples. */
  groups: Group[];
  link: string | undefined;
  isWhole: boolean;
}

function chosenGroups(inputs: Inputs, files: Partial<Files>): Group[] {
  const untouched: Partial<Inputs> = { ...defaultInputs(), ...VERSION_1_DEFAULTS };
  const isChosen = (name: SettingName): boolean => !isEqual(inputs[name], untouched[name]);
  const scopes = new Set(SETTING_NAMES.filter(isChosen).map((name) => SETTINGS[name].scope));
  if (scopes.has('optimizers') && inputs.problem === 'ridge') scopes.add('ridge');
  // A λ or a start was chosen for the table or problem beside it, so those views are kept whole.
  const isKept = (name: SettingName): boolean =>
    isChosen(name) || (SETTINGS[name].scope !== 'decode' && scopes.has(SETTINGS[name].scope));
  // A temperature or a lexicon was chosen for the book's score, and would not suit another.
  const keepsScore = inputs.temperature !== null || inputs.lexiconFile !== null;
  return GROUPS.filter(
    ({ settings, file }) =>
      settings.some(isKept) || (file && files[file]) || (keepsScore && settings.includes('score')),
  );
}

/** Takes out what the first release stored, if anything. `files` are the ones that it left. */
export function inherit(
  records: Records,
  files: Partial<Files>,
  saved: Inputs,
): Inheritance | undefined {
  const stored = records.read(KEY, StoredSettings);
  if (!stored && Object.keys(files).length === 0) return undefined;
  records.remove(KEY);
  const { settings, faults } = readSettings(SETTING_NAMES, (name) => stored?.settings[name] ?? []);
  // Files that come after their settings must not bring that release's defaults back.
  const base = stored ? { ...defaultInputs(), ...VERSION_1_DEFAULTS, ...settings } : saved;
  const inputs = { ...base, ...files };
  return {
    inputs,
    groups: stored ? chosenGroups(inputs, files) : GROUPS.filter(({ file }) => file && files[file]),
    link: stored?.link,
    isWhole: faults.length === 0,
  };
}
