import { createContext, type ReactNode } from 'react';
import type { DecodeStore } from '../../state/decode';
import { ActiveStore, type ProviderProps } from '../shared/settings-context';
import { stateHook, useProvided } from '../shared/store-hooks';
import { describeRace } from './describe-race';

const DecodeContext = createContext<DecodeStore | undefined>(undefined);

export const useDecodeStore = (): DecodeStore => useProvided(DecodeContext);
export const useSolver = stateHook(DecodeContext, ({ solver }) => solver);
export const useRace = stateHook(DecodeContext, ({ race }) => race);
export const useReferee = stateHook(DecodeContext, ({ referee }) => referee);
export const useSeeds = stateHook(DecodeContext, ({ seeds }) => seeds);
export const useLexicon = stateHook(DecodeContext, ({ lexicon }) => lexicon);
export const useWorksheet = stateHook(DecodeContext, ({ worksheet }) => worksheet);

export function DecodeProvider({ store, children }: ProviderProps<DecodeStore>): ReactNode {
  return (
    <DecodeContext value={store}>
      <ActiveStore store={store} describe={describeRace}>
        {children}
      </ActiveStore>
    </DecodeContext>
  );
}
