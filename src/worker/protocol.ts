import type { Correction } from '../core/input-error';
import type { AppFiles } from './files/app-files';

/** The page's files, as a worker sees them. */
export type Files = Pick<AppFiles, 'model' | 'progress' | 'example'>;

/**
 * A job makes one batch each time it is asked, so it can never outrun its reader. Each request may
 * carry a demand, such as how far to run.
 */
export type Job<Input, Batch, Demand = void> = (
  input: Input,
  files: Files,
) => AsyncGenerator<Batch, void, Demand>;

/** Errors lose their class between threads, so they cross as data. */
export interface Failure {
  /** A fault is worth a retry, and an ambiguous number or date a question. */
  kind: 'input' | 'fault' | 'decimal' | 'dates';
  message: string;
  position?: number;
  correction?: Correction;
}

export type Reply<Batch> = { batch: Batch } | { done: true } | { failure: Failure };

/** What a worker offers over Comlink. */
export interface JobHost {
  connect(files: Files): void;
  start(runId: number, name: string, input: unknown): void;
  next(runId: number, demand: unknown): Promise<Reply<unknown>>;
  cancel(runId: number): void;
  /** Holds a lock until the worker dies, which is the only sign that a silent death gives. */
  holdLock(name: string): Promise<void>;
}
