import type { Validated } from './path';
import { wordsOf } from '../table/roles';
import type { Split } from '../terms/model-choice';

/** The rows that a held-out figure is for: "a new subject". */
export function newRowsOf({ by, column }: Split): string {
  if (by === 'rows') return 'unseen rows';
  if (column === undefined) return 'rows that are no copies';
  if (by === 'time') return `a later ${wordsOf(column)}`;
  return `a new ${wordsOf(column).replace(/(?<=.) (?:id|name|no|nr|number|code)$/, '')}`;
}

/** What a figure by single rows is for, beside one by this split. */
export function sameRowsOf({ by, column, groups = 0 }: Split & { groups?: number }): string {
  if (by === 'time') return 'a row amid the others';
  return column === undefined
    ? 'a copy of a known row'
    : `another row of these ${groups.toLocaleString('en-US')}`;
}

/** To end the sentence "Unseen rows are left out …". */
export function howHeldOut({ split: { by, column }, folds }: Validated): string {
  if (by === 'rows') return folds.length > 0 ? 'in ten folds' : 'one at a time';
  return by === 'time'
    ? 'from the end'
    : column === undefined
      ? 'with their copies'
      : 'by whole groups';
}
