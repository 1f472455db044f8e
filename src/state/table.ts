import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { EXAMPLES, type Example } from '../core/regression/examples';
import type { Fit } from '../core/regression/fit';
import type { Solved } from '../core/regression/solve';
import type { TableFormat } from '../core/table/format';
import { JobRunner } from '../worker/job-runner';
import type { TableBatch, TableSource } from '../worker/jobs/table';
import type { Failure } from '../worker/protocol';
import type { UserFile } from '../worker/user-file';
import type { Settings } from './setting-table';
import { change, follow, userFile, useSettings, type Inputs } from './settings';

interface TableState {
  table: TableBatch['table'];
  fit: Fit | undefined;
  /** The same model on resamples of the rows. They come after the fit. */
  refits: Solved[];
  /** The inputs that the fit was last asked for. */
  fitted: unknown[];
  /** The fit on show belongs to earlier settings. */
  isStale: boolean;
  progress: TableBatch['progress'];
  failure: Failure | undefined;
  /** Why the last file was not taken. The table before it stays. */
  refusal: string | undefined;
}

/** The table and its fit, which the Ridge and Optimizers views share. */
export const useTable = create<TableState>(() => ({
  table: undefined,
  fit: undefined,
  refits: [],
  fitted: [],
  isStale: true,
  progress: undefined,
  failure: undefined,
  refusal: undefined,
}));

const FRESH_MODEL = {
  y: null,
  x: null,
  degree: null,
  standardize: null,
  'penalize-intercept': null,
  start: null,
  window: null,
};
const runner = new JobRunner();

const sourceOf = ({ data, tableFile }: Inputs): TableSource | null =>
  data === 'own' ? tableFile : data;
const fitInputs = (inputs: Inputs): unknown[] => [
  sourceOf(inputs),
  inputs.y,
  inputs.x,
  inputs.degree,
  inputs.standardize,
  inputs['penalize-intercept'],
  inputs.penalty,
];

const fail = (failure: Failure): void =>
  useTable.setState({ failure, fit: undefined, isStale: false, progress: undefined });

export function refit(): void {
  const inputs = useSettings.getState();
  const source = sourceOf(inputs);
  if (source !== useTable.getState().fitted[0]) useTable.setState({ table: undefined });
  useTable.setState({
    fitted: fitInputs(inputs),
    isStale: true,
    failure: undefined,
    progress: undefined,
  });
  if (!source) {
    runner.cancel();
    return fail({
      kind: 'input',
      message:
        'This link is for someone’s own table, which a link cannot carry. Load the table, or choose an example.',
    });
  }
  const wishes = {
    response: inputs.y ?? undefined,
    predictors: inputs.x ?? undefined,
    degree: inputs.degree ?? undefined,
    standardize: inputs.standardize ?? undefined,
    penalty: inputs.penalty,
    penalizeIntercept: inputs['penalize-intercept'] ?? undefined,
  };
  runner.start(
    'fit',
    { source, wishes },
    {
      onBatch: (batch) =>
        useTable.setState(
          batch.fit ? { ...batch, refits: [], isStale: false, progress: undefined } : batch,
        ),
      onFailure: fail,
    },
  );
}

/** Keeps the fit up to date for as long as a view needs it. */
export const followFit = (): (() => void) =>
  follow(fitInputs, (inputs) => {
    if (!shallow(inputs, useTable.getState().fitted)) refit();
  });

export function chooseData(data: Settings['data']): void {
  useTable.setState({ refusal: undefined });
  const example: Example | undefined = data === 'own' ? undefined : EXAMPLES[data];
  change({ ...FRESH_MODEL, data, lambda: example?.lambda ?? 0 });
}

/** Takes the file only once it has been read whole. With `keepsModel`, it is the same table read anew. */
export function loadTable(file: UserFile, keepsModel: boolean): void {
  useTable.setState({ refusal: undefined, progress: { task: 'Reading the table', share: 0 } });
  runner.start('table', file, {
    onBatch: (batch) => useTable.setState(batch),
    onDone() {
      const isAwaited = sourceOf(useSettings.getState()) === null;
      change(keepsModel || isAwaited ? {} : { ...FRESH_MODEL, data: 'own', lambda: 0 }, {
        tableFile: file,
      });
    },
    onFailure({ message }) {
      useTable.setState({
        refusal: `${file.name} was not loaded. ${message}`,
        progress: undefined,
      });
      if (useTable.getState().isStale) refit();
    },
  });
}

/** Reads the user's table again, with more of its format given. Only these parts leave its columns as they were. */
export function reread({ name, blob, overrides }: UserFile, changes: TableFormat): void {
  const keepsColumns = ['decimal', 'dates', 'keepsTotals'].some((part) => part in changes);
  loadTable(userFile(name, blob, { ...overrides, ...changes }), keepsColumns);
}

export function cancelTableWork(): void {
  // Closing stops even the steps that cannot pause, and frees a half-read table.
  runner.close();
  if (useTable.getState().isStale) fail({ kind: 'fault', message: 'The fit was cancelled.' });
  else useTable.setState({ progress: undefined });
}
