import { InputError, quote } from '../../../input-error';
import type { Folds } from '../../fit/folds';
import { isCategorical } from '../../table/columns/column';
import { findColumn } from '../../table/roles';
import type { Design } from '../../terms/design';
import type { Split } from '../../terms/model-choice';
import { foldsInTime, foldsOfGroups, foldsOfRows } from './folds';
import { grouped, keysOf, rowHashes } from './keys';

/** Throws an InputError if the table does not allow the split. `groups` is how many there are, if it has any. */
export function foldsFor(design: Design, { by, column: name }: Split): Folds & { groups?: number } {
  if (by === 'rows') return foldsOfRows(design.response.length);
  const column = name === undefined ? undefined : findColumn(design.table, name);
  if (by === 'time' && column && isCategorical(column))
    throw new InputError(
      `${quote(column.name)} holds neither dates nor numbers, so it cannot order the rows in time.`,
    );
  const keys = column ? keysOf(column, design.kept) : rowHashes(design);
  const { groupOf, groups } = grouped(keys);
  const folds = by === 'time' ? foldsInTime(keys) : { ...foldsOfGroups(groupOf, groups), groups };
  if (groups > 1 && folds.list.length > 0) return folds;
  throw new InputError(
    `${column ? quote(column.name) : 'Every predictor'} has one value in nearly all rows, so none can be held out by it.`,
  );
}
