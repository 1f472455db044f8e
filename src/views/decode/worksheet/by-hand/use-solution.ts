import { useMemo } from 'react';
import { solutionOf, trueAnswerOf, type Solution } from '../../../../state/decode/solution';
import { useSettings } from '../../../../figures/shared/settings-context';
import { useSolver } from '../../../../figures/decode/context';
import { useSetPuzzle } from '../../setter/use-set-puzzle';

export function useSolution(): Solution | null | undefined {
  const answer = useSolver((solver) => solver.answer);
  const status = useSolver((solver) => solver.status);
  const puzzle = useSetPuzzle();
  const text = useSettings((settings) => settings.text);
  const truth = useMemo(() => trueAnswerOf(puzzle, text), [puzzle, text]);
  return useMemo(() => solutionOf({ answer, status }, truth), [answer, status, truth]);
}
