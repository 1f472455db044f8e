import { use, type Context } from 'react';
import { useStore, type StoreApi } from 'zustand';

/** The store that the nearest provider hands down. */
export function useProvided<Store>(context: Context<Store | undefined>): Store {
  const store = use(context);
  if (!store) throw new Error('A figure must be inside the provider of its store.');
  return store;
}

export type StateHook<State> = <Selection = State>(
  select?: (state: State) => Selection,
) => Selection;

/** Makes a hook that reads one part of a provided store, and draws again when its selection changes. */
export function stateHook<Store, State>(
  context: Context<Store | undefined>,
  partOf: (store: Store) => StoreApi<State>,
): StateHook<State> {
  return function useSelection<Selection>(
    select = (state: State): Selection => state as unknown as Selection,
  ): Selection {
    return useStore(partOf(useProvided(context)), select);
  };
}
