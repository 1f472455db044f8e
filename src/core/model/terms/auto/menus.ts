import { extent } from '../../../arrays';
import type { Column } from '../../table/columns/column';
import type { Table } from '../../table/read-table';
import type { ModelChoice } from '../model-choice';
import { withGaps } from '../encoding/marks';
import { defaultUse, USES, type Use } from '../encoding/uses';
import { canRespond } from './roles';

/** What can be done with one column. */
export interface ColumnMenu {
  name: string;
  /** Its use unless `as` gives another. */
  usual: Use;
  /** The uses that its values allow. Any predictor can also be left out. */
  uses: Use[];
  canRespond: boolean;
}

function allows(column: Column, use: Use): boolean {
  const [low] = extent(column.values);
  if (use === 'log') return column.kind !== 'date' && low > 0 && low < Infinity;
  return use === 'category' || low < Infinity;
}

export const columnMenus = (table: Table, { na }: ModelChoice): ColumnMenu[] =>
  withGaps(table, na).columns.map((column) => ({
    name: column.name,
    usual: defaultUse(column),
    uses: USES.filter((use) => allows(column, use)),
    canRespond: canRespond(column),
  }));

type Columns = Pick<ModelChoice, 'response' | 'predictors' | 'as'>;

/** The change that gives a column, the response included, another use. Null leaves it out. */
export function withUse(
  { response, predictors, as = [] }: Columns,
  name: string,
  use: Use | null,
): Partial<ModelChoice> {
  const others = as.filter(([column]) => column !== name);
  if (use === null) return { as: others, predictors: predictors.filter((one) => one !== name) };
  const isIn = name === response || predictors.includes(name);
  return { as: [...others, [name, use]], ...(!isIn && { predictors: [...predictors, name] }) };
}
