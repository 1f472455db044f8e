import type { ReactNode } from 'react';
import type { CipherId } from '../../../core/ciphers';
import { Frame } from './Frame';
import { useSolution } from './use-solution';

/** Under these, a symbol always stands for one letter. */
const LETTER_KINDS: CipherId[] = ['substitution', 'homophonic'];

/** Picks the worksheet that suits the kind of cipher. Each one draws itself in a Frame. */
export function ByHand(): ReactNode {
  const solution = useSolution();
  if (solution && !LETTER_KINDS.includes(solution.cipher))
    return <Frame solution={solution} help="Work out the key." />;
  return <Frame solution={solution} help="Work out the letters." />;
}
