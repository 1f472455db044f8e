import { proxy, wrap, type Remote } from 'comlink';
// oxlint-disable-next-line import/default -- Vite makes this export
import ENTRY from './entry.ts?worker&url';
import { pageFiles } from './files/page-files';
import { SCRIPT_MISSING } from '../core/script';
import type { JobHost } from './protocol';

export interface Connection {
  host: Pick<Remote<JobHost>, 'start' | 'next' | 'cancel'>;
  /** Settles once the worker's script has come and run. */
  started: Promise<void>;
  close(): void;
}

export type Spawn = (onCrash: (message: string) => void) => Connection;

const STOPPED = 'The background worker stopped unexpectedly.';

/**
 * Chromium goes on waiting for the script of a worker that was ended before it came, and queues any
 * request for the same address behind that one. So each such worker changes the address.
 */
let abandoned = 0;

export const spawnWorker: Spawn = (onCrash) => {
  const address = new URL(ENTRY, location.href);
  if (abandoned > 0) address.searchParams.set('attempt', String(abandoned));
  const worker = new Worker(address, { type: 'module' });
  const host = wrap<JobHost>(worker);
  const started = host.connect(proxy(pageFiles));
  let hasStarted = false;
  void started.then(() => (hasStarted = true));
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
  function close(): void {
    if (!hasStarted) abandoned++;
    worker.terminate();
  }
  return { host, started, close };
};
