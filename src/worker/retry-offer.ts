import { createStore } from 'zustand/vanilla';
import { STALL_MS } from './files/download';

/** Longer than a download may be silent, as that has a more exact message of its own. */
export const OVERDUE_MS = STALL_MS + 5_000;

interface Wait {
  retry(): void;
}

/** The waits that have gone on too long. */
export const overdue = createStore<Wait[]>(() => []);

let movedAt = -Infinity;

/** While a download moves, whatever waits for it or shares its line is not overdue. */
export const noteMovement = (): void => void (movedAt = performance.now());

/**
 * Waits for something that shows no progress, such as a script or a worker's reply. Slow cannot be
 * told from stuck, so it is never cut short: it is listed as overdue, and the user may `retry`.
 */
export async function withRetryOffer<Result>(
  work: Promise<Result>,
  retry: () => void,
  signal?: AbortSignal,
): Promise<Result> {
  const wait = { retry };
  let timer = setTimeout(check, OVERDUE_MS);
  function check(): void {
    const left = movedAt + OVERDUE_MS - performance.now();
    if (left > 0) timer = setTimeout(check, left);
    else overdue.setState((waits) => [...waits, wait], true);
  }
  function stop(): void {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
    const waits = overdue.getState();
    if (waits.includes(wait))
      overdue.setState(
        waits.filter((other) => other !== wait),
        true,
      );
  }
  signal?.addEventListener('abort', stop);
  try {
    return await work;
  } finally {
    stop();
  }
}
