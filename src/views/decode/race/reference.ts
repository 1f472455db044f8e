import { useMemo } from 'react';
import { keyBetween, type Key } from '../../../core/cipher/key';
import { LETTER_COUNT } from '../../../core/language/alphabet';
import { useSettings } from '../../../state/settings';
import { useSolver } from '../answer/solver-store';
import { truthOf } from '../message/message-actions';

/** What the chains are judged against. They never see it. */
export interface Reference {
  name: 'True text' | 'Solver’s answer';
  key: Key;
}

export function useReference(): Reference | undefined {
  const text = useSettings((settings) => settings.text);
  const plain = useSettings((settings) => settings.plain);
  const truth = useMemo((): Reference | undefined => {
    const known = truthOf({ text, plain });
    return known ? { name: 'True text', key: keyBetween(text, known) } : undefined;
  }, [text, plain]);
  const key = useSolver(({ answer, status }) =>
    !truth && status === 'final' ? answer?.best.key : undefined,
  );
  return useMemo(
    () => truth ?? (key && { name: 'Solver’s answer', key: key.slice(0, LETTER_COUNT) }),
    [truth, key],
  );
}
