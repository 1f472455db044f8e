import type { Frame } from '../../core/optimize/frames';
import type { Series } from '../../ui/plot/series';
import type { Track } from '../../worker/jobs/optimize';
import { methodPen } from './method-pen';

export type Place = (frame: Frame) => [number, number];

const DRAWN_WHOLE = 300;

/** The frames up to an iteration, with ever fewer of the late ones, which lie close together. */
function framesUpTo(frames: Frame[], iteration: number | null): Frame[] {
  const last = Math.min(frames.length - 1, iteration ?? Infinity);
  const kept: Frame[] = [];
  for (let i = 0; i < last; i += 1 + 2 * Math.floor(i / DRAWN_WHOLE)) kept.push(frames[i]);
  return last < 0 ? [] : [...kept, frames[last]];
}

export function trackLine(
  { method, name, frames }: Track,
  iteration: number | null,
  place: Place,
): Series {
  const points = framesUpTo(frames, iteration).map(place);
  return {
    name,
    kind: 'line',
    pen: methodPen(method),
    x: points.map(([x]) => x),
    y: points.map(([, y]) => y),
  };
}
