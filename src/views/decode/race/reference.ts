import { useMemo } from 'react';
import { keyBetween, type Key } from '../../../core/cipher/key';
import { subjectOf } from '../../../core/solver/subject';
import { useSettings } from '../../../state/settings';
import { useSolver } from '../answer/solver-store';
import { truthOf } from '../message/message-actions';
import { useRaceInput } from './race-input';

/** What the chains are judged against. They never see it. */
export interface Reference {
  name: 'True text' | 'Solver’s answer';
  key: Key;
}

export function useReference(): Reference | undefined {
  const text = useSettings((settings) => settings.text);
  const plain = useSettings((settings) => settings.plain);
  const raced = useRaceInput((input) => input?.text);
  const truth = useMemo((): Reference | undefined => {
    // A key is of no use unless it is for the very symbols that the chains read.
    const known = raced === text && truthOf({ text, plain });
    return known ? { name: 'True text', key: keyBetween(text, known) } : undefined;
  }, [text, plain, raced]);
  const found = useSolver(({ answer, status }) =>
    !truth && status === 'final' && answer && !answer.looksLike && subjectOf(answer).text === raced
      ? answer
      : undefined,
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
