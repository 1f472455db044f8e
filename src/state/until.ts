import type { StoreApi } from 'zustand';

/** Resolves once the state passes the test, or the signal aborts. */
export const until = <State>(
  store: StoreApi<State>,
  test: (state: State) => boolean,
  signal: AbortSignal,
): Promise<void> =>
  new Promise((resolve) => {
    const unsubscribe = store.subscribe(check);
    signal.addEventListener('abort', check);
    function check(): void {
      if (!signal.aborted && !test(store.getState())) return;
      unsubscribe();
      signal.removeEventListener('abort', check);
      resolve();
    }
    check();
  });
