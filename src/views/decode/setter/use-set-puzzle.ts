import { useMemo } from 'react';
import { useShallow } from 'zustand/shallow';
import { setPuzzleIn, type SetPuzzle } from '../../../state/decode/set-puzzle';
import { useSettings } from '../../../figures/shared/settings-context';

export function useSetPuzzle(): SetPuzzle | undefined {
  const known = useSettings(
    useShallow(({ text, plain, enciphered, sealed, title, hint }) => ({
      text,
      plain,
      enciphered,
      sealed,
      title,
      hint,
    })),
  );
  return useMemo(() => setPuzzleIn(known), [known]);
}
