import type { Knot } from '../../core/model/fit/penalties/lasso/homotopy';
import { createStore, type StoreApi } from 'zustand';
import { messageOf } from '../../core/input-error';
import type { ModelChoice } from '../../core/model/terms/model-choice';
import type { Fit } from '../../core/model/validation/fit';
import type { DecisiveRow } from '../../core/model/validation/influence';
import type { Solved } from '../../core/model/fit/penalties/penalty';
import type { TableFormat } from '../../core/model/table/format';
import type { TableBatch, TableSource } from '../../worker/jobs/table';
import type { Failure } from '../../worker/protocol';
import { openUserFile, userFile, type UserFile } from '../../worker/user-file';
import type { Scope } from '../scope';
import { pick } from 'es-toolkit';
import { MODEL_SETTINGS, type Settings } from '../settings/setting-table';
import type { SettingsStore } from '../settings/store';
import { switchTable, switchToNewTable } from '../settings/table-models';
import { drawOf } from './curve-draw';
import { fitInputOf, settingsFor, sourceOf, wishesOf } from './fit-input';

interface TableState {
  table?: TableBatch['table'];
  fit?: Fit;
  /** The same model on resamples of the rows. They come after the fit. */
  refits: Solved[];
  decisiveRow?: DecisiveRow;
  /** To fit the response's logarithm. */
  offer?: TableBatch['offer'];
  /** Whether all that follows the fit has come, so that the worker is free. */
  isComplete?: boolean;
  /** The solution where λ has come to rest, if that is between the points of the fit's path. */
  exact?: Knot;
  /** The fit on show belongs to earlier settings. */
  isStale: boolean;
  /** The file that is being read. The table before it stays until it has been read whole. */
  opening?: { name: string };
  progress?: TableBatch['progress'];
  failure?: Failure;
  /** Why the last file was not taken. */
  refusal?: string;
}

export interface TableStore extends StoreApi<TableState> {
  retry(): void;
  choose(data: Settings['data']): void;
  open(file: File): Promise<void>;
  /** Reads the user's table again, with more of its format given. */
  reread(file: UserFile, changes: TableFormat): void;
  /** Changes the model as a menu, a suggestion or an undoing asks. */
  amend(changes: Partial<ModelChoice>): void;
  /** The Python script of the fit on show. */
  script(): Promise<string>;
  cancel(): void;
}

export const NO_TABLE =
  'This link is for someone’s own table, which a link cannot carry. Load the table, or choose an example.';
/** A start and a window on one table's map mean nothing on another's. */
const WHOLE_MAP = { start: null, window: null };

/** λ is solved for once it has been still for so long. */
const REST_MS = 120;

/** The table and its fit. One worker reads and then fits, so that a file is parsed only once. */
export function createTable(scope: Scope, settings: SettingsStore): TableStore {
  const store = createStore<TableState>(() => ({ refits: [], isStale: true }));
  const [runner, scriptRunner] = [scope.runner(), scope.runner()];
  const source = (): TableSource | null => sourceOf(settings.getState());

  const fail = (failure: Failure): void =>
    store.setState({ failure, fit: undefined, isStale: false, progress: undefined });

  /** The last automatic fit's best λ. A new table has none yet, and takes the first that comes. */
  let lastBest: number | 'awaited' | undefined;

  /** λ stays at its best as an automatic model changes, until the user moves it. */
  function followBest({ path, best }: Fit): void {
    const { auto, lambda } = settings.getState();
    if (!auto) return;
    const follows = lastBest === 'awaited' || lastBest === lambda;
    lastBest = path[best].lambda;
    if (follows && lambda !== lastBest) settings.change({ lambda: lastBest });
  }

  function fit(): void {
    store.setState({ isStale: true, isComplete: false, failure: undefined });
    // The file that is being read has the worker. Its end brings the fit up to date.
    if (store.getState().opening) return;
    store.setState({ progress: undefined });
    const table = source();
    runner.cancel();
    if (!table) return fail({ kind: 'input', message: NO_TABLE });
    runner.start('fit', fitInputOf(settings.getState(), table), {
      onBatch(batch) {
        if (batch.fit) followBest(batch.fit);
        store.setState(
          batch.fit
            ? {
                ...batch,
                refits: [],
                decisiveRow: undefined,
                offer: undefined,
                exact: undefined,
                isStale: false,
                progress: undefined,
              }
            : batch,
        );
      },
      onDone: () => store.setState({ isComplete: true }),
      onFailure: fail,
    });
  }

  function beginOpening(name: string): object {
    const opening = { name };
    runner.cancel();
    store.setState({
      opening,
      refusal: undefined,
      progress: { task: 'Reading the table', share: 0 },
    });
    return opening;
  }

  function refuse(reason: string): void {
    const { opening, isStale } = store.getState();
    const refusal = `${opening?.name} was not loaded. ${reason}`;
    runner.cancel();
    store.setState({ refusal, opening: undefined, progress: undefined });
    if (isStale) fit();
  }

  /** The models that the file's other sheets and readings were last given, by their columns. */
  const earlierModels = new Map<string, Partial<Settings>>();

  /** A file that is read again keeps its model if it still has the columns, and otherwise gets back the one that it had. */
  function modelAfterRereading(columns: string[]): Partial<Settings> | undefined {
    const [now, { table }] = [settings.getState(), store.getState()];
    const model = pick(now, MODEL_SETTINGS);
    if (table) earlierModels.set(String(table.menus.map(({ name }) => name)), model);
    const named = table ? [table.choice.response, ...table.choice.predictors] : [];
    if (named.length > 0 && named.every((name) => columns.includes(name))) return model;
    return earlierModels.get(String(columns));
  }

  function read(file: UserFile, isSameFile: boolean): void {
    let columns: string[] = [];
    runner.start('table', file, {
      onBatch({ progress, ...batch }) {
        columns = batch.columns ?? columns;
        store.setState({ progress });
      },
      onDone() {
        store.setState({ opening: undefined, isStale: true });
        if (!isSameFile) earlierModels.clear();
        const kept = isSameFile ? modelAfterRereading(columns) : undefined;
        // A link for someone's own table has brought the model that this one is to have.
        const isNew = !kept && source() !== null;
        const model = isNew && { ...switchToNewTable(settings.getState()), ...WHOLE_MAP };
        if (isNew) lastBest = 'awaited';
        settings.change({ ...kept, ...model, tableFile: file });
      },
      onFailure: ({ message }) => refuse(message),
    });
  }

  scope.follow([settings], source, () => {
    store.setState({ table: undefined });
    if (store.getState().opening) refuse('Another table was chosen while it was being read.');
  });
  const { rerun } = scope.follow(
    [settings],
    () => [source(), wishesOf(settings.getState()), drawOf(settings.getState())],
    fit,
  );

  /** A logistic path has no formula between its points, so the worker solves for a λ that is not one of them. */
  function unsolvedLambda(): number | undefined {
    const [{ fit: now, isComplete, opening }, { lambda }] = [store.getState(), settings.getState()];
    const isWanted = now?.loss === 'logistic' && isComplete && !opening && lambda > 0;
    return isWanted && !now.knots.some((knot) => knot.lambda === lambda) ? lambda : undefined;
  }
  scope.follow([settings, store], unsolvedLambda, (lambda) => {
    if (lambda === undefined) return;
    setTimeout(() => {
      const table = source();
      if (!table || lambda !== unsolvedLambda()) return;
      runner.start(
        'solution',
        { ...fitInputOf(settings.getState(), table), lambda },
        {
          onBatch: ({ exact }) => exact && store.setState({ exact }),
          onFailure: fail,
        },
      );
    }, REST_MS);
  });

  return {
    ...store,
    retry: rerun,
    amend: (changes) => settings.change(settingsFor(changes)),
    script: () =>
      new Promise((resolve, reject) => {
        const [inputs, table] = [settings.getState(), source()];
        if (!table) return reject(new Error(NO_TABLE));
        scriptRunner.start(
          'script',
          { ...fitInputOf(inputs, table), lambda: inputs.lambda },
          {
            onBatch: ({ script }) => void (script && resolve(script)),
            onDone: () => scriptRunner.close(),
            onFailure: ({ message }) => reject(new Error(message)),
          },
        );
      }),
    choose(data): void {
      store.setState({ refusal: undefined });
      settings.change({ ...switchTable(settings.getState(), data), ...WHOLE_MAP });
    },
    async open(file): Promise<void> {
      const opening = beginOpening(file.name);
      const isWanted = (): boolean => store.getState().opening === opening;
      try {
        const copy = await openUserFile(file);
        if (isWanted()) read(copy, false);
      } catch (error) {
        if (isWanted()) refuse(messageOf(error));
      }
    },
    reread({ name, blob, overrides }, changes): void {
      beginOpening(name);
      read(userFile(name, blob, { ...overrides, ...changes }), true);
    },
    cancel(): void {
      const { opening, isStale } = store.getState();
      // Closing stops even the steps that cannot pause, and frees a half-read table.
      runner.close();
      store.setState({ opening: undefined, progress: undefined });
      if (!isStale) return;
      if (opening) fit();
      else fail({ kind: 'fault', message: 'The fit was cancelled.' });
    },
  };
}
