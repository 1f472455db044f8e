import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

/** The most time that is left to the user between one plot's drawing and the next. */
const LONGEST_REST_MS = 33;

/** Each plot's newest update, in the order in which the plots began to wait. */
const waiting = new Map<unknown, () => void>();
let timer: ReturnType<typeof setTimeout> | undefined;

function takeTurn(): void {
  const [next] = waiting;
  if (!next) return void (timer = undefined);
  const [plot, update] = next;
  const started = performance.now();
  waiting.delete(plot);
  flushSync(update);
  // Resting as long as it worked leaves half the time to input and to the garbage collector.
  timer = setTimeout(takeTurn, Math.min(LONGEST_REST_MS, performance.now() - started));
}

/**
 * The value, a moment later and in a task of its own; values that were overtaken are skipped.
 * Recharts redraws synchronously, so plots that change together would otherwise block the page.
 */
export function useInTurn<Value extends object>(value: Value): Value {
  const [shown, setShown] = useState(value);
  useEffect(() => {
    waiting.set(setShown, () => setShown(value));
    timer ??= setTimeout(takeTurn);
  }, [value]);
  return shown;
}
