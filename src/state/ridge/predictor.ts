import type { BatchOf, InputOf } from '../../worker/jobs';
import { openUserFile } from '../../worker/user-file';
import type { Scope } from '../scope';

type Predicted = NonNullable<BatchOf<'predict'>>;

export interface Predictor {
  /** Predicts each row of a second table. A call that is cancelled or overtaken never resolves. */
  predict(file: File, fitted: Omit<InputOf<'predict'>, 'file'>): Promise<Predicted>;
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
    async predict(file, fitted): Promise<Predicted> {
      cancel();
      const call = (latest = {});
      const { blob } = await openUserFile(file);
      return new Promise((resolve, reject) => {
        if (latest !== call) return;
        runner.start(
          'predict',
          { ...fitted, file: blob },
          {
            onBatch: (batch) => void (batch && resolve(batch)),
            onDone: () => runner.close(),
            onFailure: ({ message }) => reject(new Error(message)),
          },
        );
      });
    },
  };
}
