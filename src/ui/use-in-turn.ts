import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

/** The most time that is left to the user between one drawing and the next. */
const LONGEST_REST_MS = 33;
/** The time that an update may take without costing a frame, as layout and painting follow it. */
const SPARE_MS = 4;
/**
 * A part that keeps changing waits for a multiple of its work, and for more of the frames that it cost.
 * The longest wait is for each other part that is waiting.
 */
const WAIT = { timesWork: 2, timesOverrun: 6, longestMs: 750 };
/** A part that has not changed for so long has its last value, and waits no more. */
const SETTLED_MS = 250;

/** Each part's newest update, in the order in which the parts began to wait. */
const waiting = new Map<object, { update(): void; since: number }>();
const lastTurns = new WeakMap<object, { work: number; readyAt: number }>();
let timer: ReturnType<typeof setTimeout> | undefined;

function waitAfter(work: number): number {
  const overrun = Math.max(0, work - SPARE_MS) * (1 + waiting.size);
  const longest = WAIT.longestMs * Math.max(1, waiting.size);
  return Math.min(longest, WAIT.timesWork * work + WAIT.timesOverrun * overrun);
}

function takeTurn(): void {
  if (waiting.size === 0) return void (timer = undefined);
  const started = performance.now();
  const next = [...waiting].find(
    ([part, { since }]) =>
      Math.min(lastTurns.get(part)?.readyAt ?? 0, since + SETTLED_MS) <= started,
  );
  if (!next) return void (timer = setTimeout(takeTurn, LONGEST_REST_MS / 4));
  const [part, { update }] = next;
  waiting.delete(part);
  flushSync(update);
  // Layout is part of the cost. Asking for it now adds none, as the next frame would do it.
  document.body.getBoundingClientRect();
  const work = performance.now() - started;
  // One slow turn, such as the first, says nothing about the device.
  const usualWork = Math.min(work, lastTurns.get(part)?.work ?? 0);
  lastTurns.set(part, { work, readyAt: started + work + waitAfter(usualWork) });
  // Resting as long as it worked leaves half the time to input and to the garbage collector.
  timer = setTimeout(takeTurn, Math.min(LONGEST_REST_MS, work));
}

/** Brings every part up to date now. One turn can lead to another, as a chart's marks follow its axes. */
export function finishTurns(): void {
  for (const [part, { update }] of waiting) {
    waiting.delete(part);
    flushSync(update);
  }
}

/**
 * The value, a moment later and in a task of its own; values that were overtaken are skipped.
 * Charts and texts that change together would otherwise block the page.
 */
export function useInTurn<Value extends object>(value: Value): Value {
  const [shown, setShown] = useState(value);
  useEffect(() => {
    waiting.set(setShown, { update: () => setShown(value), since: performance.now() });
    timer ??= setTimeout(takeTurn);
  }, [value]);
  return shown;
}
