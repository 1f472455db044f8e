import { createContext, useCallback, useLayoutEffect, type ReactNode } from 'react';
import type { ViewStore } from '../../state/scope';
import type { SettingsStore } from '../../state/settings/store';
import { SettingsLine } from '../../ui/plot/image/settings-line';
import { stateHook, useProvided } from './store-hooks';

const SettingsContext = createContext<SettingsStore | undefined>(undefined);

export const useSettingsStore = (): SettingsStore => useProvided(SettingsContext);
export const useSettings = stateHook(SettingsContext, (settings) => settings);
export const useChange = (): SettingsStore['change'] => useSettingsStore().change;

export interface ProviderProps<Store> {
  store: Store;
  children: ReactNode;
}

/** Hands down a store's settings, and lets its jobs run for as long as it is on the page. */
export function ActiveStore<Store extends ViewStore>({
  store,
  describe,
  children,
}: ProviderProps<Store> & { describe(store: Store): string[] }): ReactNode {
  useLayoutEffect(() => store.activate(), [store]);
  const line = useCallback(() => describe(store), [describe, store]);
  return (
    <SettingsContext value={store.settings}>
      <SettingsLine value={line}>{children}</SettingsLine>
    </SettingsContext>
  );
}
