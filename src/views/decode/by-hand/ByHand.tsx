import type { ReactNode } from 'react';
import { Frame } from './Frame';
import { useSolution } from './use-solution';

/** Every puzzle opens on the letters, whatever its kind. The Frame offers the kinds that have a key to work on. */
export function ByHand(): ReactNode {
  return <Frame solution={useSolution()} help="Work out the letters." />;
}
