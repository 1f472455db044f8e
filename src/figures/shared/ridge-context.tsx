import { createContext, type ReactNode } from 'react';
import type { RidgeStore } from '../../state/ridge';
import { ActiveStore, type ProviderProps } from './settings-context';
import { stateHook, useProvided } from './store-hooks';
import { describeFit } from './describe-fit';

/** Shared, as the optimizers' ridge problem is on the same table. */
export const RidgeContext = createContext<RidgeStore | undefined>(undefined);

export const useRidgeStore = (): RidgeStore => useProvided(RidgeContext);
export const useTable = stateHook(RidgeContext, ({ table }) => table);

export function RidgeProvider({ store, children }: ProviderProps<RidgeStore>): ReactNode {
  return (
    <RidgeContext value={store}>
      <ActiveStore store={store} describe={describeFit}>
        {children}
      </ActiveStore>
    </RidgeContext>
  );
}
