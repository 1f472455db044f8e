import * as v from 'valibot';
import type { Records } from './records';

const KEY = 'cleared';

const Clearing = v.object({ version: v.literal(1), at: v.number() });

/**
 * When saved data was last cleared, or 0. A page cannot erase its history or reach into another tab,
 * so each of those carries the time that it knew of, and is ignored once there is a later one.
 */
export const lastCleared = (records: Records): number => records.read(KEY, Clearing)?.at ?? 0;

export const noteCleared = (records: Records, at: number): void =>
  records.write(KEY, { version: 1, at });
