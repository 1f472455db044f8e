import Papa from 'papaparse';
import { InputError } from '../../core/input-error';
import { buildDesign, type ModelChoice } from '../../core/regression/design';
import { EXAMPLES, type Example, type ExampleId } from '../../core/regression/examples/examples';
import { fitDesign, type Fit } from '../../core/regression/fit';
import { simulatePeople } from '../../core/regression/examples/heights-weights';
import { findDecisiveRow, type DecisiveRow } from '../../core/regression/quality/influence';
import { refit } from '../../core/regression/refits';
import type { Solved } from '../../core/regression/solve';
import { openCells } from '../../core/table/cells/open';
import { readTable, type Table } from '../../core/table/read-table';
import {
  assignRoles,
  checkHasPredictors,
  defaultResponse,
  type Roles,
} from '../../core/table/roles';
import { summarizeTable, type TableSummary } from '../../core/table/summary';
import type { Files } from '../protocol';
import { inSlices } from '../slices';
import { bytesOf, type UserFile } from '../user-file';

export type TableSource = ExampleId | UserFile;

export interface TableBatch {
  progress?: { task: string; share: number };
  table?: { summary: TableSummary; choice: ModelChoice; roles: Roles };
  fit?: Fit;
  decisiveRow?: DecisiveRow;
  refits?: Solved[];
}

let cached: { id: string; table: Table } | undefined;

async function exampleFile(id: ExampleId, files: Files): Promise<Blob> {
  if (id !== 'chapter') return files.example(`data/${id}.csv`);
  const data = simulatePeople().map(({ gender, height, weight }) => [gender, height, weight]);
  return new Blob([Papa.unparse({ fields: ['Gender', 'Height', 'Weight'], data })]);
}

async function* tableFrom(
  source: TableSource,
  files: Files,
): AsyncGenerator<TableBatch, Table, void> {
  const id = typeof source === 'string' ? source : source.id;
  if (cached?.id === id) return cached.table;
  const { blob, overrides } =
    typeof source === 'string' ? { blob: await exampleFile(source, files), overrides: {} } : source;
  const reading = readTable(await openCells(await bytesOf(blob), overrides), overrides);
  const table = yield* inSlices(reading, (share) => ({
    progress: { task: 'Reading the table', share },
  }));
  cached = { id, table };
  return table;
}

/** What the user has not chosen comes from the example, or else from the table itself. */
function completeChoice(
  table: Table,
  source: TableSource,
  wishes: Partial<ModelChoice>,
): { choice: ModelChoice; roles: Roles } {
  const usual: Example['choice'] = typeof source === 'string' ? EXAMPLES[source].choice : {};
  const response = wishes.response ?? usual.response ?? defaultResponse(table);
  const roles = assignRoles(table, response);
  const usualPredictors = usual.response === response ? usual.predictors : undefined;
  const choice = {
    response,
    predictors: wishes.predictors ?? usualPredictors ?? roles.predictors,
    penalty: wishes.penalty ?? 'ridge',
    degree: wishes.degree ?? usual.degree ?? 1,
    standardize: wishes.standardize ?? usual.standardize ?? false,
    penalizeIntercept: wishes.penalizeIntercept ?? usual.penalizeIntercept ?? false,
  };
  return { choice, roles };
}

/** Checks a file before it replaces the table in use. */
export async function* tableJob(
  file: UserFile,
  files: Files,
): AsyncGenerator<TableBatch, void, void> {
  const { columns, sheets } = yield* tableFrom(file, files);
  // Another sheet may have some.
  if (sheets.length < 2 && !columns.some(({ kind }) => kind === 'number'))
    throw new InputError('The file has no column of numbers.');
}

export async function* fitJob(
  input: {
    source: TableSource;
    wishes: Partial<ModelChoice>;
  },
  files: Files,
): AsyncGenerator<TableBatch, void, void> {
  const table = yield* tableFrom(input.source, files);
  const { choice, roles } = completeChoice(table, input.source, input.wishes);
  // Sent first, so that the pickers work even if this choice cannot be fitted.
  yield { table: { summary: summarizeTable(table), choice, roles } };
  if (choice.predictors === roles.predictors) checkHasPredictors(roles);
  const design = buildDesign(table, choice);
  const fit = yield* inSlices(fitDesign(design, choice), (share) => ({
    progress: { task: 'Fitting', share },
  }));
  yield { fit };
  yield { decisiveRow: yield* inSlices(findDecisiveRow(design, fit), () => ({})) };
  yield { refits: yield* inSlices(refit(design, choice), () => ({})) };
}
