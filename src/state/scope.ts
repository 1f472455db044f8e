import { isEqual } from 'es-toolkit';
import { JobPool } from '../worker/job-pool';
import { JobRunner } from '../worker/job-runner';
import type { Spawn } from '../worker/spawn';
import type { SettingsStore } from './settings/store';

interface Source {
  subscribe(listener: () => void): () => void;
}

/** What each view's store offers. It does nothing until it is activated. */
export interface ViewStore {
  settings: SettingsStore;
  /** Lets its jobs run, until the result is called. They then pause where they are. */
  activate(): () => void;
  /** Ends its jobs and its workers for good. */
  dispose(): void;
}

export interface Follower {
  /** Whether the input has changed since the latest run began. */
  isBehind(): boolean;
  /** Runs again with the same input, as for a retry. */
  rerun(): void;
}

/** The lifetime of one store: it owns the store's workers and subscriptions, and pauses or ends them together. */
export class Scope {
  private users = 0;
  private isDisposed = false;
  private readonly onActivation = new Set<() => void>();
  private readonly cleanUps: (() => void)[] = [];

  constructor(private readonly spawn: Spawn) {}

  activate = (): (() => void) => {
    if (!this.isDisposed && ++this.users === 1) this.onActivation.forEach((wake) => wake());
    return () => void this.users--;
  };

  dispose = (): void => {
    this.isDisposed = true;
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp();
  };

  /** Resolves once the store is active, which may be now, and never after it is disposed of. */
  whenActive = (): Promise<void> =>
    new Promise((resolve) => {
      const wake = (): void => {
        this.onActivation.delete(wake);
        resolve();
      };
      if (this.isActive()) resolve();
      else this.onActivation.add(wake);
    });

  runner(): JobRunner {
    const runner = new JobRunner(this.spawn, this.whenActive);
    this.cleanUps.push(() => runner.close());
    return runner;
  }

  pool(): JobPool {
    return new JobPool(() => this.runner());
  }

  /**
   * Calls `run` on activation, and whenever `input` gives a value that differs from the last. While
   * a promise that `run` returned is pending, changes wait, and only the latest is then run.
   */
  follow<Input>(
    sources: Source[],
    input: () => Input,
    run: (input: Input) => void | Promise<void>,
  ): Follower {
    let latest: { value: Input } | undefined;
    let isBehind = false;
    let pending: Promise<void> | void;

    const update = (): void => {
      if (!this.isActive()) return;
      const value = input();
      isBehind ||= !latest || !isEqual(value, latest.value);
      latest = { value };
      if (!isBehind || pending) return;
      isBehind = false;
      const running = (pending = run(value));
      void running?.then(() => {
        if (pending === running) pending = undefined;
        update();
      });
    };
    this.onActivation.add(update);
    this.cleanUps.push(...sources.map((source) => source.subscribe(update)));
    return {
      isBehind: () => isBehind,
      rerun(): void {
        [latest, pending] = [undefined, undefined];
        update();
      },
    };
  }

  private isActive(): boolean {
    return this.users > 0 && !this.isDisposed;
  }
}
