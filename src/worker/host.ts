import { InputError, messageOf, NearMiss } from '../core/input-error';
import { AmbiguityError } from '../core/model/table/columns/column';
import { script } from '../core/script';
import type { Failure, Files, Job, JobHost, Reply } from './protocol';

export type JobLoaders = Record<string, () => Promise<Job<never, unknown, never>>>;

const toFailure = (error: unknown): Failure =>
  error instanceof InputError
    ? {
        kind: error instanceof AmbiguityError ? error.of : 'input',
        message: error.message,
        position: error.position,
        ...(error instanceof NearMiss && { correction: error.correction }),
      }
    : { kind: 'fault', message: messageOf(error) };

/** The worker's side of the job mechanism. */
export function createHost(jobs: JobLoaders): JobHost {
  const runs = new Map<number, AsyncGenerator<unknown, void, never>>();
  let files: Files;

  async function* open(name: string, input: unknown): AsyncGenerator<unknown, void, never> {
    yield* (await script(jobs[name]()))(input as never, files);
  }

  return {
    connect: (pageFiles): void => void (files = pageFiles),
    start: (runId, name, input): void => void runs.set(runId, open(name, input)),
    async next(runId, demand): Promise<Reply<unknown>> {
      try {
        const step = await runs.get(runId)?.next(demand as never);
        if (step && !step.done) return { batch: step.value };
        runs.delete(runId);
        return { done: true };
      } catch (error) {
        runs.delete(runId);
        return { failure: toFailure(error) };
      }
    },
    cancel: (runId): void => void runs.delete(runId),
    holdLock: (name) =>
      new Promise((held, refused) => {
        navigator.locks.request(name, () => new Promise(() => held())).catch(refused);
      }),
  };
}
