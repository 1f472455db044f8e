import { useLayoutEffect, useRef, useState } from 'react';
import { prefersReducedMotion } from '../../../state/motion';

const LONGEST_MS = 800;
const SHORTEST_MS = 120;

/** Runs from 0 to 1 when `iteration` goes up by one. After a jump, or under reduced motion, it is 1 at once. */
export function useMoveProgress(iteration: number): number {
  const [progress, setProgress] = useState(1);
  const last = useRef({ iteration, time: -Infinity });
  useLayoutEffect(() => {
    const [before, began] = [last.current, performance.now()];
    last.current = { iteration, time: began };
    // Moves that come quickly are shown quickly, so that each ends before the next.
    const duration = Math.min(LONGEST_MS, 0.8 * (began - before.time));
    const isAnimated =
      iteration === before.iteration + 1 && duration >= SHORTEST_MS && !prefersReducedMotion();
    let request = 0;
    function tick(): void {
      const share = isAnimated ? Math.min(1, (performance.now() - began) / duration) : 1;
      setProgress(share);
      if (share < 1) request = requestAnimationFrame(tick);
    }
    tick();
    return (): void => cancelAnimationFrame(request);
  }, [iteration]);
  return progress;
}

/** The part of `progress` that lies between two of its values, as 0 to 1 with an eased start and end. */
export function phase(progress: number, from: number, to: number): number {
  const share = Math.max(0, Math.min(1, (progress - from) / (to - from)));
  return share * share * (3 - 2 * share);
}
