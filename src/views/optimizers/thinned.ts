import type { Frame } from '../../core/optimize/frames';

const DRAWN_WHOLE = 300;

/** The frames up to an iteration, with ever fewer of the late ones, which lie close together. */
export function framesUpTo(frames: Frame[], iteration: number | null): Frame[] {
  const last = Math.min(frames.length - 1, iteration ?? Infinity);
  const kept: Frame[] = [];
  for (let i = 0; i < last; i += 1 + 2 * Math.floor(i / DRAWN_WHOLE)) kept.push(frames[i]);
  return last < 0 ? [] : [...kept, frames[last]];
}
