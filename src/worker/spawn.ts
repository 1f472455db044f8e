import { wrap, type Remote } from 'comlink';
import type { JobHost } from './protocol';

export interface Connection {
  host: Pick<Remote<JobHost>, 'start' | 'next' | 'cancel'>;
  close(): void;
}

export type Spawn = (onCrash: () => void) => Connection;

export const spawnWorker: Spawn = (onCrash) => {
  const worker = new Worker(new URL('./entry.ts', import.meta.url), { type: 'module' });
  const host = wrap<JobHost>(worker);
  worker.addEventListener('error', onCrash);
  worker.addEventListener('messageerror', onCrash);
  // Locks exist only on https and localhost, and are refused where storage is blocked.
  if (navigator.locks) {
    const lock = `ridgewalk-worker-${crypto.randomUUID()}`;
    host.holdLock(lock).then(
      () => navigator.locks.request(lock, onCrash),
      () => {},
    );
  }
  return { host, close: () => worker.terminate() };
};
