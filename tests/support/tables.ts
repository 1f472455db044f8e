import { finish } from '../../src/core/progress';
import { buildDesign } from '../../src/core/model/terms/design';
import type { ModelChoice } from '../../src/core/model/terms/model-choice';
import { fitDesign } from '../../src/core/model/validation/fit';
import { simulatePeople } from '../../src/core/model/examples/heights-weights';
import { textCells } from '../../src/core/model/table/cells/text';
import type { TableFormat } from '../../src/core/model/table/format';
import { readTable, type Table } from '../../src/core/model/table/read-table';
import { assignRoles } from '../../src/core/model/table/roles';

export const tableOf = (file: string | Uint8Array, overrides: TableFormat = {}) =>
  finish(readTable(textCells(Buffer.from(file), overrides), overrides));

export function tableOfColumns(columns: Record<string, ArrayLike<number>>): Table {
  const rows = Object.values(columns)[0].length;
  return {
    ...tableOf('x\n1'),
    rows,
    lines: new Int32Array(rows),
    columns: Object.entries(columns).map(([name, values]) => ({
      name,
      kind: 'number',
      values: values instanceof Float64Array ? values : Float64Array.from(values),
      codes: new Int32Array(),
      levels: [],
      ambiguity: null,
    })),
  };
}

export const choiceFor = (
  table: Table,
  { response = 'y', ...rest }: Partial<ModelChoice> = {},
): ModelChoice => ({
  response,
  predictors: assignRoles(table, response).predictors,
  degree: 1,
  standardize: false,
  penalizeIntercept: false,
  penalty: 'ridge',
  ...rest,
});

export function fitOf(table: Table, wishes: Partial<ModelChoice> = {}) {
  const choice = choiceFor(table, wishes);
  return finish(fitDesign(buildDesign(table, choice), choice));
}

export const CHAPTER_CHOICE = { response: 'Weight', penalizeIntercept: true };

export function chapterFit() {
  const people = simulatePeople();
  return fitOf(
    tableOfColumns({ Height: people.map((p) => p.height), Weight: people.map((p) => p.weight) }),
    CHAPTER_CHOICE,
  );
}
