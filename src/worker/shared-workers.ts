import { minBy, pull } from 'es-toolkit';
import type { Reply } from './protocol';
import type { Connection, Spawn } from './spawn';

/** As many as the Decode view opens with: the solver's, the race's and the referee's. */
const MOST_WORKERS = 3;
/** Shorter than the wait before a runner offers to retry, so that its retry gets another worker. */
const STUCK_MS = 4_000;

interface User {
  onCrash(message: string): void;
}

interface Shared {
  connection: Connection;
  users: Set<User>;
  /** Calls that it has yet to answer, also from users that have left. */
  unanswered: Set<{ since: number }>;
}

const isStuck = ({ unanswered }: Shared): boolean =>
  [...unanswered].some(({ since }) => Date.now() - since > STUCK_MS);

/**
 * Lets stores that come and go share a few workers, which keep the models that they have loaded.
 * A user gets an idle worker if there is one. When all are taken, jobs take turns in one.
 */
export class SharedWorkers {
  /** Those that take new users. */
  private readonly workers: Shared[] = [];
  private lastRunId = 0;

  constructor(private readonly spawnOwn: Spawn) {}

  spawn: Spawn = (onCrash) => {
    const worker = this.choose();
    const { host, started } = worker.connection;
    const user = { onCrash };
    worker.users.add(user);
    // Every runner counts its runs from 1, so the worker knows them by other numbers.
    const runIds = new Map<number, number>();
    const idOf = (runId: number): number => runIds.get(runId) ?? 0;
    const counted = <Answer>(call: Promise<Answer>): Promise<Answer> => {
      const wait = { since: Date.now() };
      worker.unanswered.add(wait);
      return call.finally(() => worker.unanswered.delete(wait));
    };
    const ownHost = {
      start: (runId: number, name: string, input: unknown): Promise<void> => {
        runIds.set(runId, ++this.lastRunId);
        return counted(host.start(idOf(runId), name, input));
      },
      next: async (runId: number, demand: unknown): Promise<Reply<unknown>> => {
        const reply = await counted(host.next(idOf(runId), demand) as Promise<Reply<unknown>>);
        // A module that failed to load stays failed, so a retry needs another worker.
        if ('failure' in reply && reply.failure.kind === 'fault') this.retire(worker);
        if (!('batch' in reply)) runIds.delete(runId);
        return reply;
      },
      cancel: (runId: number): Promise<void> => {
        const id = idOf(runId);
        runIds.delete(runId);
        return counted(host.cancel(id));
      },
    };
    const close = (): void => {
      for (const id of runIds.values()) void host.cancel(id);
      worker.users.delete(user);
      if (!this.workers.includes(worker)) this.retire(worker);
    };
    return { host: ownHost as Connection['host'], started, close };
  };

  /** Ends each worker, as soon as it has no user. */
  close(): void {
    for (const worker of this.workers.slice()) this.retire(worker);
  }

  private choose(): Shared {
    for (const worker of this.workers.filter(isStuck)) this.retire(worker);
    const idle = this.workers.find(({ users, unanswered }) => users.size + unanswered.size === 0);
    if (idle) return idle;
    if (this.workers.length < MOST_WORKERS) return this.add();
    return minBy(this.workers, ({ users }) => users.size) as Shared;
  }

  private add(): Shared {
    const users = new Set<User>();
    const connection = this.spawnOwn((message) => {
      this.retire(worker);
      for (const user of users) user.onCrash(message);
    });
    const worker = { connection, users, unanswered: new Set<{ since: number }>() };
    this.workers.push(worker);
    return worker;
  }

  private retire(worker: Shared): void {
    pull(this.workers, [worker]);
    if (worker.users.size === 0) worker.connection.close();
  }
}
