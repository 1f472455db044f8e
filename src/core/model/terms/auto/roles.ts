import { quote } from '../../../input-error';
import { restates } from './restating';
import { extent, sum } from '../../../arrays';
import { LIMITS } from '../../../limits';
import { isCategorical, type Column } from '../../table/columns/column';
import type { Table } from '../../table/read-table';
import {
  assignRoles,
  defaultResponse,
  findColumn,
  isIdentifier,
  isNamedAsResponse,
  type Roles,
} from '../../table/roles';
import { isAffirmative, twoValues } from '../encoding/response';

/** Many values of this many words are remarks, even if they recur. */
const FREE_TEXT = { values: 20, words: 6 };

/** Why a column of text gives no categories, if it gives none. */
function whyNoCategories({ levels, codes, naRows = [] }: Column, rows: number): string | undefined {
  const tally = new Int32Array(levels.length + 1);
  for (const code of codes) if (code >= 0) tally[code]++;
  tally[levels.length] = naRows.length;
  const counts = tally.filter(Boolean).toSorted().toReversed();
  const filled = sum(counts);
  if (filled === 0) return 'empty';
  if (counts[0] === rows) return 'one value';
  const some = levels.slice(0, 1_000);
  const words = sum(some.map((level) => level.split(' ').length)) / some.length;
  if (words >= FREE_TEXT.words && counts.length > Math.min(FREE_TEXT.values, filled / 2))
    return 'free text';
  if (counts[0] === 1) return 'different in every row';
  const isCovered = 2 * sum(counts.subarray(0, LIMITS.predictors)) >= filled;
  return 2 * counts.length <= filled + 1 && isCovered ? undefined : 'too many different values';
}

function whyNoNumbers({ values }: Column, response: Column, rows: number): string | undefined {
  const [low, high] = extent(values);
  if (low === high && sum(values.map((value) => Number(value === low))) === rows)
    return 'one value';
  const isUsable = (value: number, row: number): boolean =>
    !Number.isNaN(value) && (isCategorical(response) || !Number.isNaN(response.values[row]));
  return values.some(isUsable) ? undefined : 'empty';
}

/** The measurements and the categories. Unless gaps are filled, the emptiest measurements stay out. */
export function automaticRoles(table: Table, responseName: string, fillsGaps: boolean): Roles {
  const response = findColumn(table, responseName);
  const rows = table.rows - table.unread.size;
  const usual = new Map(assignRoles(table, responseName, fillsGaps).skipped);
  const reasonFor = (column: Column): string | undefined => {
    if (column.clash) return `units that differ, as in ${column.clash.map(quote).join(' and ')}`;
    if (isCategorical(column))
      return isIdentifier(column) ? 'an identifier' : whyNoCategories(column, rows);
    return usual.get(column.name) ?? whyNoNumbers(column, response, rows);
  };
  const roles: Roles = { predictors: [], skipped: [] };
  for (const column of table.columns.filter((other) => other !== response)) {
    const reason = reasonFor(column);
    if (reason) roles.skipped.push([column.name, reason]);
    else roles.predictors.push(column.name);
  }
  // If nothing else is left, the exact relation is what the table is about.
  const copies = roles.predictors.filter((name) => restates(findColumn(table, name), response));
  if (copies.length === roles.predictors.length) return roles;
  return {
    predictors: roles.predictors.filter((name) => !copies.includes(name)),
    skipped: [
      ...roles.skipped,
      ...copies.map((name): [string, string] => [name, 'only restates the response']),
    ],
  };
}

export const canRespond = (column: Column): boolean =>
  column.kind === 'number' || twoValues(column) !== undefined;

/** As `defaultResponse`, but a last column of yes and no is taken for what the table is about. */
export function automaticResponse(table: Table): string {
  const measured = findColumn(table, defaultResponse(table));
  if (isNamedAsResponse(measured) && canRespond(measured)) return measured.name;
  const binary = table.columns.filter(twoValues);
  const closing = binary.find(
    (column) => column === table.columns.at(-1) && column.levels.some(isAffirmative),
  );
  const fallback = canRespond(measured) ? measured : (binary.at(-1) ?? measured);
  return (binary.find(isNamedAsResponse) ?? closing ?? fallback).name;
}
