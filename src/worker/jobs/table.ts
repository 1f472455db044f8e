import { simulateDecay } from '../../core/model/examples/decay';
import type { Knot } from '../../core/model/fit/penalties/lasso/homotopy';
import { solveDesign } from '../../core/model/fit/solve';
import type { Split, ModelChoice } from '../../core/model/terms/model-choice';
import { logarithmOffer } from '../../core/model/validation/logarithm';
import { splitsOf } from '../../core/model/validation/splits/candidates';
import { isUndefined, omitBy } from 'es-toolkit';
import Papa from 'papaparse';
import { InputError } from '../../core/input-error';
import { completeChoice, type Wishes } from '../../core/model/terms/auto/choice';
import { columnMenus, type ColumnMenu } from '../../core/model/terms/auto/menus';
import { canRespond } from '../../core/model/terms/auto/roles';
import { suggestionsFor, type Suggestion } from '../../core/model/terms/auto/suggestions';
import { buildDesign } from '../../core/model/terms/design';
import { EXAMPLES, type Example, type ExampleId } from '../../core/model/examples/examples';
import { pythonScript } from '../../core/model/export/python';
import { fitModel } from '../../core/model/shape/fit';
import { shapeOffer, type ShapeOffer } from '../../core/model/shape/offer';
import type { Fit } from '../../core/model/validation/fit';
import { simulatePeople } from '../../core/model/examples/heights-weights';
import { DEFAULT_DRAW, simulateCurve, type CurveDraw } from '../../core/model/examples/noisy-curve';
import { findDecisiveRow, type DecisiveRow } from '../../core/model/validation/influence';
import { refit } from '../../core/model/fit/refits';
import type { Solved } from '../../core/model/fit/penalties/penalty';
import { openCells } from '../../core/model/table/cells/open';
import { readTable, type Table } from '../../core/model/table/read-table';
import { checkHasPredictors, type Roles } from '../../core/model/table/roles';
import { summarizeTable, type TableSummary } from '../../core/model/table/summary';
import type { Files } from '../protocol';
import { inSlices } from '../slices';
import { bytesOf, type UserFile } from '../user-file';

export type TableSource = ExampleId | UserFile;

/** What the page knows of a table, whether or not it can be fitted. */
export interface OpenTable {
  summary: TableSummary;
  choice: ModelChoice;
  roles: Roles;
  menus: ColumnMenu[];
  suggestions: Suggestion[];
  splits: Split[];
}

export interface TableBatch {
  progress?: { task: string; share: number };
  table?: OpenTable;
  fit?: Fit;
  /** The names of the columns of a file that has been checked. */
  columns?: string[];
  decisiveRow?: DecisiveRow;
  offer?: Suggestion;
  refits?: Solved[];
}

let cached: { id: string; table: Table } | undefined;

async function exampleFile(id: ExampleId, files: Files, draw: CurveDraw): Promise<Blob> {
  if (id === 'curve') return new Blob([simulateCurve(draw)]);
  if (id === 'decay') return new Blob([simulateDecay()]);
  if (id !== 'chapter') return files.example(`data/${id}.csv`);
  const data = simulatePeople().map(({ gender, height, weight }) => [gender, height, weight]);
  return new Blob([Papa.unparse({ fields: ['Gender', 'Height', 'Weight'], data })]);
}

export async function* tableFrom(
  source: TableSource,
  files: Files,
  draw: CurveDraw = DEFAULT_DRAW,
): AsyncGenerator<TableBatch, Table, void> {
  const id = typeof source === 'string' ? JSON.stringify([source, draw]) : source.id;
  if (cached?.id === id) return cached.table;
  const { blob, overrides } =
    typeof source === 'string'
      ? { blob: await exampleFile(source, files, draw), overrides: { encoding: 'utf-8' } }
      : source;
  const reading = readTable(await openCells(await bytesOf(blob), overrides), overrides);
  const table = yield* inSlices(reading, (share) => ({
    progress: { task: 'Reading the table', share },
  }));
  cached = { id, table };
  return table;
}

/** An example has its own choices, for whatever the user has left open. */
function withExample(source: TableSource, wishes: Wishes): Wishes {
  if (typeof source !== 'string') return wishes;
  const { predictors, ...usual }: Example['choice'] = EXAMPLES[source].choice;
  const isUsual = (wishes.response ?? usual.response) === usual.response;
  return { ...usual, ...(isUsual && { predictors }), ...omitBy(wishes, isUndefined) };
}

/** Checks a file before it replaces the table in use. */
export async function* tableJob(
  file: UserFile,
  files: Files,
): AsyncGenerator<TableBatch, void, void> {
  const { columns, sheets } = yield* tableFrom(file, files);
  // Another sheet may have some.
  if (sheets.length < 2 && !columns.some(canRespond))
    throw new InputError('The file has no column of numbers.');
  yield { columns: columns.map(({ name }) => name) };
}

interface FitInput {
  source: TableSource;
  wishes: Wishes;
  /** Which sample of the simulated curve. */
  draw?: CurveDraw;
}

export async function* fitJob(
  input: FitInput,
  files: Files,
): AsyncGenerator<TableBatch, void, void> {
  const table = yield* tableFrom(input.source, files, input.draw);
  const wishes = withExample(input.source, input.wishes);
  const { choice, roles } = completeChoice(table, wishes);
  const [menus, suggestions] = [columnMenus(table, choice), suggestionsFor(table, choice)];
  // Sent first, so that the pickers work even if this choice cannot be fitted.
  yield {
    table: {
      summary: summarizeTable(table),
      choice,
      roles,
      menus,
      suggestions,
      splits: splitsOf(table, choice.response),
    },
  };
  if (!wishes.predictors && choice.predictors.length === 0) checkHasPredictors(roles);
  const design = buildDesign(table, choice);
  const fit = yield* inSlices(fitModel(design, choice), (share) => ({
    progress: { task: 'Fitting', share },
  }));
  yield { fit };
  yield { decisiveRow: yield* inSlices(findDecisiveRow(design, fit), () => ({})) };
  // The examples' models are their authors'.
  if (typeof input.source !== 'string')
    yield { offer: yield* inSlices(logarithmOffer(design, fit), () => ({})) };
  yield { refits: yield* inSlices(refit(design, choice), () => ({})) };
}

/** The solution at one λ, for a loss whose path is only interpolated between its points. */
export async function* solutionJob(
  input: FitInput & { lambda: number },
  files: Files,
): AsyncGenerator<TableBatch & { exact?: Knot }, void, void> {
  const table = yield* tableFrom(input.source, files, input.draw);
  const { choice } = completeChoice(table, withExample(input.source, input.wishes));
  const solving = solveDesign(buildDesign(table, choice), choice, [input.lambda]);
  yield { exact: (yield* inSlices(solving, () => ({}))).knots[0] };
}

/** Looks for curves and products that predict better than the straight model. */
export async function* shapeJob(
  input: FitInput,
  files: Files,
): AsyncGenerator<{ share: number; offer?: ShapeOffer }, void, void> {
  const reading = tableFrom(input.source, files, input.draw);
  let step = await reading.next();
  for (; !step.done; step = await reading.next()) yield { share: 0 };
  const table = step.value;
  const { choice } = completeChoice(table, withExample(input.source, input.wishes));
  const search = shapeOffer(buildDesign(table, choice), choice);
  yield { share: 1, offer: yield* inSlices(search, (share) => ({ share })) };
}

/** The page holds only a sample of the rows, and the script needs them all. */
export async function* scriptJob(
  input: FitInput & { lambda: number },
  files: Files,
): AsyncGenerator<TableBatch & { script?: string }, void, void> {
  const table = yield* tableFrom(input.source, files, input.draw);
  const { choice } = completeChoice(table, withExample(input.source, input.wishes));
  yield { script: pythonScript(buildDesign(table, choice), choice, input.lambda) };
}
