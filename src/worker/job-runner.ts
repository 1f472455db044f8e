import type { BatchOf, DemandOf, InputOf, JobName } from './jobs';
import { withRetryOffer } from './retry-offer';
import type { Failure, Reply } from './protocol';
import type { Connection, Spawn } from './spawn';

export interface Listener<Name extends JobName> {
  /** The next batch is not asked for until this has returned the demand for it. */
  onBatch(batch: BatchOf<Name>, signal: AbortSignal): DemandOf<Name> | Promise<DemandOf<Name>>;
  onFailure(failure: Failure): void;
  onDone?(): void;
}

interface Run {
  id: number;
  name: JobName;
  input: unknown;
  listener: Listener<JobName>;
  abort: AbortController;
}

/** A worker that has not answered a cancellation by then is replaced. */
const PATIENCE_MS = 5_000;

/** One worker, running one job at a time. A run that is cancelled or replaced is never heard from. */
export class JobRunner {
  private connection: Connection | undefined;
  private run: Run | undefined;
  private lastId = 0;

  /** A job gets no request until `mayRun` resolves, so that is how it is paused. */
  constructor(
    private readonly spawn: Spawn,
    private readonly mayRun: () => Promise<void>,
  ) {}

  start<Name extends JobName>(name: Name, input: InputOf<Name>, listener: Listener<Name>): void {
    this.cancel();
    const abort = new AbortController();
    const run = { id: ++this.lastId, name, input, listener, abort } as Run;
    this.run = run;
    this.pull(run).catch((error: unknown) => {
      if (!abort.signal.aborted) this.end(run, { kind: 'fault', message: String(error) });
    });
  }

  cancel(): void {
    const { run, connection } = this;
    this.run = undefined;
    run?.abort.abort();
    if (!run || !connection) return;
    const answer = connection.host.cancel(run.id);
    // One whose script is still on its way is slow, not stuck.
    void connection.started.then(async () => {
      const timer = setTimeout(() => this.replace(connection), PATIENCE_MS);
      await answer;
      clearTimeout(timer);
    });
  }

  /** Ends the worker, and frees its memory. A later job starts another. */
  close(): void {
    this.disconnect();
    this.cancel();
  }

  private connect(): Connection {
    const connection = this.spawn((message) => {
      if (this.connection !== connection) return;
      this.disconnect();
      if (this.run) this.end(this.run, { kind: 'fault', message });
    });
    return connection;
  }

  private disconnect(): void {
    const { connection } = this;
    this.connection = undefined;
    connection?.close();
  }

  private replace(stuck: Connection): void {
    if (this.connection !== stuck) return;
    this.disconnect();
    if (this.run) this.start(this.run.name, this.run.input as never, this.run.listener);
  }

  private async pull(run: Run): Promise<void> {
    const { signal } = run.abort;
    const goesOn = async (): Promise<boolean> => (await this.mayRun(), !signal.aborted);
    if (!(await goesOn())) return;
    const connection = (this.connection ??= this.connect());
    const { host } = connection;
    const retry = (): void => this.replace(connection);
    await withRetryOffer(host.start(run.id, run.name, run.input), retry, signal);
    for (let demand: unknown; await goesOn();) {
      const next = host.next(run.id, demand) as Promise<Reply<BatchOf<JobName>>>;
      const reply = await withRetryOffer(next, retry, signal);
      if (!(await goesOn())) return;
      if ('batch' in reply) demand = await run.listener.onBatch(reply.batch, signal);
      else this.end(run, 'failure' in reply ? reply.failure : undefined);
    }
  }

  private end(run: Run, failure: Failure | undefined): void {
    this.run = undefined;
    run.abort.abort();
    if (!failure) return run.listener.onDone?.();
    // A module that failed to load stays failed, so a retry needs a fresh worker.
    if (failure.kind === 'fault') this.disconnect();
    run.listener.onFailure(failure);
  }
}
