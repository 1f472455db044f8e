import type { JobRunner, Listener } from './job-runner';
import type { BatchOf, InputOf } from './jobs';
import type { Failure } from './protocol';

/** Jobs that ask for work with an empty batch, and then take one numbered task at a time. */
type PooledJob = 'seeds' | 'starts';

interface PoolListener<Name extends PooledJob> {
  onResult(result: NonNullable<BatchOf<Name>>, task: number): void;
  onFailure(failure: Failure): void;
}

/** Each worker holds its own data, and past this more of them gain little. */
const MOST_WORKERS = 12;

/** Shares tasks among one worker a core. Each takes the next as it comes free. */
export class JobPool {
  private readonly runners: JobRunner[];

  constructor(createRunner: () => JobRunner) {
    const cores = globalThis.navigator?.hardwareConcurrency || 2;
    this.runners = Array.from({ length: Math.min(MOST_WORKERS, cores) }, createRunner);
  }

  get size(): number {
    return this.runners.length;
  }

  start<Name extends PooledJob>(
    name: Name,
    input: InputOf<Name>,
    tasks: number[],
    listener: PoolListener<Name>,
  ): void {
    const waiting = [...tasks];
    for (const runner of this.runners) {
      let task: number | undefined;
      const onBatch = (result: BatchOf<Name>): number | null => {
        if (!result) return null;
        if (task !== undefined) listener.onResult(result, task);
        task = waiting.shift();
        return task ?? null;
      };
      runner.start(name, input, { onBatch, onFailure: listener.onFailure } as Listener<Name>);
    }
  }

  close(): void {
    for (const runner of this.runners) runner.close();
  }
}
