import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

/** The most time that is left to the user between one plot's drawing and the next. */
const LONGEST_REST_MS = 33;
/** A plot that keeps changing waits so many times as long as it took, so a slow device keeps its frames. */
const WAIT = { timesWork: 3, longestMs: 250 };

/** Each plot's newest update, in the order in which the plots began to wait. */
const waiting = new Map<object, () => void>();
const readyAt = new WeakMap<object, number>();
let timer: ReturnType<typeof setTimeout> | undefined;

function takeTurn(): void {
  if (waiting.size === 0) return void (timer = undefined);
  const started = performance.now();
  const next = [...waiting].find(([plot]) => (readyAt.get(plot) ?? 0) <= started);
  if (!next) return void (timer = setTimeout(takeTurn, LONGEST_REST_MS / 4));
  const [plot, update] = next;
  waiting.delete(plot);
  flushSync(update);
  const work = performance.now() - started;
  readyAt.set(plot, started + work + Math.min(WAIT.longestMs, WAIT.timesWork * work));
  // Resting as long as it worked leaves half the time to input and to the garbage collector.
  timer = setTimeout(takeTurn, Math.min(LONGEST_REST_MS, work));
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
