import * as v from 'valibot';
import { codecOf, readSettings } from '../../state/settings/setting-table';
import { defaultInputs, type Inputs } from '../../state/settings/inputs';
import type { UserFile } from '../../worker/user-file';
import { inputNames, type Group } from './groups';

/** One group's inputs as they are stored. A file is named by its id. */
export const StoredPart = v.object({
  version: v.literal(2),
  settings: v.record(v.string(), v.array(v.string())),
  file: v.optional(v.string()),
});
export type Part = v.InferOutput<typeof StoredPart>;

export const savedKey = (name: string): string => `saved.${name}`;

export type FindFile = (id: string) => UserFile | undefined;

export const inputsIn = (group: Group, inputs: Inputs): Partial<Inputs> =>
  Object.fromEntries(inputNames(group).map((name) => [name, inputs[name]]));

export const toPart = ({ settings, file }: Group, inputs: Inputs): Part => ({
  version: 2,
  settings: Object.fromEntries(settings.map((name) => [name, codecOf(name).write(inputs[name])])),
  ...(file && inputs[file] && { file: inputs[file].id }),
});

/** The default inputs, with the part's in their place. A bad setting or a lost file costs only itself. */
export function fromPart(
  group: Group,
  part: Part,
  findFile: FindFile,
): { inputs: Inputs; isWhole: boolean } {
  const { settings, faults } = readSettings(group.settings, (name) => part.settings[name] ?? []);
  const file = part.file === undefined ? null : findFile(part.file);
  return {
    inputs: { ...defaultInputs(), ...settings, ...(group.file && { [group.file]: file ?? null }) },
    isWhole: faults.length === 0 && file !== undefined,
  };
}
