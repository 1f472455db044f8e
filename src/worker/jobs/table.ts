import Papa from 'papaparse';
import { InputError } from '../../core/input-error';
import type { ModelChoice } from '../../core/regression/design';
import { EXAMPLES, type Example, type ExampleId } from '../../core/regression/examples';
import { fitTable, type Fit } from '../../core/regression/fit';
import { simulatePeople } from '../../core/regression/heights-weights';
import { readTable, type Table } from '../../core/table/read-table';
import { summarizeTable, type TableSummary } from '../../core/table/summary';
import type { Files } from '../protocol';
import { inSlices } from '../slices';
import { bytesOf, type UserFile } from '../user-file';

export type TableSource = ExampleId | UserFile;

export interface TableBatch {
  progress?: { task: string; share: number };
  table?: { summary: TableSummary; choice: ModelChoice };
  fit?: Fit;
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
  const reading = readTable(await bytesOf(blob), overrides);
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
): ModelChoice {
  const usual: Example['choice'] = typeof source === 'string' ? EXAMPLES[source].choice : {};
  const numeric = table.columns.filter(({ kind }) => kind === 'number').map(({ name }) => name);
  const named = numeric.find((name) => /^(?:y|target|response|outcome)$/i.test(name));
  const response =
    wishes.response ?? usual.response ?? named ?? numeric.at(-1) ?? table.columns[0].name;
  const usualPredictors = usual.response === response ? usual.predictors : undefined;
  return {
    response,
    predictors: wishes.predictors ?? usualPredictors ?? numeric.filter((name) => name !== response),
    degree: wishes.degree ?? usual.degree ?? 1,
    standardize: wishes.standardize ?? usual.standardize ?? false,
    penalizeIntercept: wishes.penalizeIntercept ?? usual.penalizeIntercept ?? false,
  };
}

/** Checks a file before it replaces the table in use. */
export async function* tableJob(
  file: UserFile,
  files: Files,
): AsyncGenerator<TableBatch, void, void> {
  const { columns } = yield* tableFrom(file, files);
  if (!columns.some(({ kind }) => kind === 'number'))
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
  const choice = completeChoice(table, input.source, input.wishes);
  // Sent first, so that the pickers work even if this choice cannot be fitted.
  yield { table: { summary: summarizeTable(table), choice } };
  const fit = yield* inSlices(fitTable(table, choice), (share) => ({
    progress: { task: 'Fitting', share },
  }));
  yield { fit };
}
