import { SETTINGS } from '../../../state/settings/setting-table';
import { VERSION_1_DEFAULTS } from '../../version-1';
import { GROUPS, type Group } from '../groups';
import { savedKey, StoredPart, type Part } from '../parts';
import type { Records } from '../records';

const KEY = savedKey('momentum');

const isOfOptimizers = ({ settings }: Group): boolean =>
  settings.some((name) => SETTINGS[name].scope === 'optimizers');

function writeMomentum(records: Records, momentum: number): void {
  const part: Part = { version: 2, settings: { momentum: [String(momentum)] } };
  records.write(KEY, part);
}

/** Earlier releases saved gradient descent's momentum only if it was changed from their default. */
export function keepImpliedMomentum(records: Records): void {
  const isSaved = ({ name }: Group): boolean => !!records.read(savedKey(name), StoredPart);
  if (!records.read(KEY, StoredPart) && GROUPS.filter(isOfOptimizers).some(isSaved))
    writeMomentum(records, VERSION_1_DEFAULTS.momentum);
}

/** Keeps what is saved today from being taken for an earlier release's. */
export function stateMomentum(records: Records, group: Group): void {
  if (isOfOptimizers(group) && !records.read(KEY, StoredPart))
    writeMomentum(records, SETTINGS.momentum.default);
}
