import { createContext, useLayoutEffect, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { OptimizersStore } from '../../state/optimizers';
import { RidgeContext } from '../shared/ridge-context';
import { ActiveStore, type ProviderProps } from '../shared/settings-context';
import { stateHook, useProvided } from '../shared/store-hooks';
import { describeRuns } from './describe-runs';

const OptimizersContext = createContext<OptimizersStore | undefined>(undefined);

export const useOptimizersStore = (): OptimizersStore => useProvided(OptimizersContext);
export const useCurve = stateHook(OptimizersContext, ({ curve }) => curve);
export const useRuns = stateHook(OptimizersContext, ({ runs }) => runs);
export const useTimeline = stateHook(OptimizersContext, ({ timeline }) => timeline);
export const useSampling = stateHook(OptimizersContext, ({ sampling }) => sampling);
export const useStarts = stateHook(OptimizersContext, ({ starts }) => starts);

export function OptimizersProvider({ store, children }: ProviderProps<OptimizersStore>): ReactNode {
  const needsFit = useStore(
    store.settings,
    ({ problem }) => problem === 'ridge' || problem === 'fit',
  );
  useLayoutEffect(() => (needsFit ? store.ridge.activate() : undefined), [store, needsFit]);
  return (
    <OptimizersContext value={store}>
      <RidgeContext value={store.ridge}>
        <ActiveStore store={store} describe={describeRuns}>
          {children}
        </ActiveStore>
      </RidgeContext>
    </OptimizersContext>
  );
}
