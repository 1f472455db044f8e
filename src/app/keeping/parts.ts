import * as v from 'valibot';
import { codecOf, SETTING_NAMES, usualSettings, type Settings } from '../../state/setting-table';
import type { Inputs } from '../../state/settings';
import type { UserFile } from '../../worker/user-file';
import { readSettings } from '../link';
import { inputNames, type Group } from './groups';

/** One group's inputs as they are stored. A file is named by its id. */
export const StoredPart = v.object({
  version: v.literal(2),
  settings: v.record(v.string(), v.array(v.string())),
  file: v.optional(v.string()),
});
export type Part = v.InferOutput<typeof StoredPart>;

export type FindFile = (id: string) => UserFile | undefined;

export const usualInputs = (): Inputs => ({
  ...(usualSettings(SETTING_NAMES) as Settings),
  tableFile: null,
  lexiconFile: null,
});

export const inputsIn = (group: Group, inputs: Inputs): Partial<Inputs> =>
  Object.fromEntries(inputNames(group).map((name) => [name, inputs[name]]));

export const toPart = ({ settings, file }: Group, inputs: Inputs): Part => ({
  version: 2,
  settings: Object.fromEntries(settings.map((name) => [name, codecOf(name).write(inputs[name])])),
  file: file && inputs[file]?.id,
});

/** The usual inputs, with the part's in their place. A bad setting or a lost file costs only itself. */
export function fromPart(
  group: Group,
  part: Part,
  findFile: FindFile,
): { inputs: Inputs; isWhole: boolean } {
  const { settings, faults } = readSettings(group.settings, (name) => part.settings[name] ?? []);
  const file = part.file === undefined ? null : findFile(part.file);
  return {
    inputs: { ...usualInputs(), ...settings, ...(group.file && { [group.file]: file ?? null }) },
    isWhole: faults.length === 0 && file !== undefined,
  };
}
