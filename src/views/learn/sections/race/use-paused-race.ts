import { useEffect } from 'react';
import { useDecodeStore, useRace } from '../../../../figures/decode/context';

/** For a figure that does not show its store's race, which would play unseen. */
export function usePausedRace(): void {
  const { race } = useDecodeStore();
  const isPlaying = useRace(({ mode }) => mode === 'playing');
  useEffect(() => {
    if (isPlaying && race.getState().mode === 'playing') race.playOrPause();
  });
}
