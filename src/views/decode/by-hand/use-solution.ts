import { useMemo } from 'react';
import { solutionOf, type Solution } from '../../../state/decode/solution';
import { useSolver } from '../context';

export function useSolution(): Solution | null | undefined {
  const answer = useSolver((solver) => solver.answer);
  const status = useSolver((solver) => solver.status);
  return useMemo(() => solutionOf({ answer, status }), [answer, status]);
}
