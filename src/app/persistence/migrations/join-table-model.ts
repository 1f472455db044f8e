import { savedKey, StoredPart } from '../parts';
import type { Records } from '../records';

/** λ and the penalty were once saved apart from the table. This moves them into its record. */
export function joinTableModel(records: Records): void {
  for (const name of ['lambda', 'penalty']) {
    const apart = records.read(savedKey(name), StoredPart);
    if (!apart) continue;
    const table = records.read(savedKey('table'), StoredPart) ?? apart;
    records.write(savedKey('table'), {
      ...table,
      settings: { ...table.settings, ...apart.settings },
    });
    records.remove(savedKey(name));
  }
}
