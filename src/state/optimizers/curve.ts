import { createStore, type StoreApi } from 'zustand';
import type { CurveBatch, CurveInput } from '../../worker/jobs/curve';
import type { Failure } from '../../worker/protocol';
import { drawOf } from '../ridge/curve-draw';
import { sourceOf } from '../ridge/fit-input';
import { NO_TABLE } from '../ridge/table';
import type { Scope } from '../scope';
import type { Inputs } from '../settings/inputs';
import type { SettingsStore } from '../settings/store';

interface CurveState extends CurveBatch {
  /** The result on show belongs to earlier settings. */
  isStale: boolean;
  failure?: Failure;
}

export interface CurveStore extends StoreApi<CurveState> {
  retry(): void;
  stop(): void;
}

/** Null if a link is for a table that has not been opened. */
export function curveInputOf(inputs: Inputs): CurveInput | null {
  const { model: formula, starts, bounds, sigma } = inputs;
  const source = sourceOf(inputs);
  return (
    source && {
      source,
      draw: drawOf(inputs),
      formula,
      starts,
      bounds,
      sigma,
      loss: inputs['fit-loss'],
    }
  );
}

/** The best fit of the user's formula to the table. */
export function createCurve(scope: Scope, settings: SettingsStore): CurveStore {
  const store = createStore<CurveState>(() => ({ isStale: true }));
  const runner = scope.runner();
  const fail = (failure: Failure): void => store.setState({ failure, progress: undefined });

  scope.follow(
    [settings],
    () => sourceOf(settings.getState()),
    () => store.setState({ table: undefined, result: undefined }),
  );
  const { rerun } = scope.follow(
    [settings],
    () => (settings.getState().problem === 'fit' ? curveInputOf(settings.getState()) : undefined),
    (input) => {
      store.setState({ isStale: true, progress: undefined });
      if (input === undefined) return runner.close();
      if (input === null) return fail({ kind: 'input', message: NO_TABLE });
      runner.start('curve', input, {
        onBatch: (batch) =>
          store.setState(
            batch.result
              ? { ...batch, isStale: false, progress: undefined, failure: undefined }
              : batch,
          ),
        onFailure: fail,
      });
    },
  );
  return {
    ...store,
    retry: rerun,
    stop(): void {
      runner.close();
      fail({ kind: 'fault', message: 'The search was stopped.' });
    },
  };
}
