import { proxy, wrap, type Remote } from 'comlink';
import { pageFiles } from './files/page-files';
import { SCRIPT_MISSING } from './files/script';
import type { JobHost } from './protocol';

export interface Connection {
  host: Pick<Remote<JobHost>, 'start' | 'next' | 'cancel'>;
  /** Settles once the worker's script has come and run. */
  started: Promise<void>;
  close(): void;
}

export type Spawn = (onCrash: (message: string) => void) => Connection;

const STOPPED = 'The background worker stopped unexpectedly.';

export const spawnWorker: Spawn = (onCrash) => {
  const worker = new Worker(new URL('./entry.ts', import.meta.url), { type: 'module' });
  const host = wrap<JobHost>(worker);
  const started = host.connect(proxy(pageFiles));
  // A script that fails to come gives a bare event, and one that throws gives a message.
  worker.addEventListener('error', ({ message }) => onCrash(message ? STOPPED : SCRIPT_MISSING));
  worker.addEventListener('messageerror', () => onCrash(STOPPED));
  // Locks exist only on https and localhost, and are refused where storage is blocked.
  if (navigator.locks) {
    const lock = `ridgewalk-worker-${crypto.randomUUID()}`;
    host.holdLock(lock).then(
      () => navigator.locks.request(lock, () => onCrash(STOPPED)),
      () => {},
    );
  }
  return { host, started, close: () => worker.terminate() };
};
