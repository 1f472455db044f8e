import { useMemo } from 'react';
import { keyBetween, type Key } from '../../../core/cipher/key';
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
  const found = useSolver(({ answer, status }) =>
    !truth && status === 'final' ? answer : undefined,
  );
  return useMemo(
    () =>
      truth ??
      (found && {
        name: 'Solver’s answer',
        key: found.best.key.slice(0, found.message.alphabet.length),
      }),
    [truth, found],
  );
}
