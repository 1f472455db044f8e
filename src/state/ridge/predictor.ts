import { messageOf } from '../../core/input-error';
import type { BatchOf, InputOf } from '../../worker/jobs';
import type { Failure } from '../../worker/protocol';
import { openUserFile } from '../../worker/user-file';
import type { Scope } from '../scope';

export type PredictResult = Partial<NonNullable<BatchOf<'predict'>>> & { failure?: Failure };

export interface Predictor {
  /** Predicts each row of a second table. A call that is cancelled or overtaken never resolves. */
  predict(file: File, request: Omit<InputOf<'predict'>, 'file'>): Promise<PredictResult>;
  cancel(): void;
}

export function createPredictor(scope: Scope): Predictor {
  const runner = scope.runner();
  let latest: object | undefined;

  /** Closes the worker, which may hold a million rows. */
  function cancel(): void {
    latest = undefined;
    runner.close();
  }

  return {
    cancel,
    predict(file, request): Promise<PredictResult> {
      cancel();
      const call = (latest = {});
      return new Promise((resolve) => {
        let result: PredictResult = {};
        function start({ blob }: { blob: Blob }): void {
          if (latest !== call) return;
          runner.start(
            'predict',
            { ...request, file: blob },
            {
              onBatch: (batch) => void (result = batch ?? result),
              onDone() {
                resolve(result);
                runner.close();
              },
              onFailure: (failure) => resolve({ ...result, failure }),
            },
          );
        }
        openUserFile(file).then(start, (error: unknown) =>
          resolve({ failure: { kind: 'input', message: messageOf(error) } }),
        );
      });
    },
  };
}
