import { create } from 'zustand';
import type { Frame } from '../../../core/optimize/frames';
import { FRAME_MS, prefersReducedMotion } from '../../../ui/motion';
import type { Track } from '../../../worker/jobs/optimize';
import { useOptimizers } from '../store';

/** Null stands at the end, however long the runs are, so that whole paths follow a drag. */
export const useTimeline = create<{ iteration: number | null; isPlaying: boolean }>(() => ({
  iteration: null,
  isPlaying: false,
}));

/** The first iterations are the ones worth watching, so playing starts slowly and speeds up. */
const SPEED = { perSecond: 2.5, growth: 0.45 };
let timer: ReturnType<typeof setInterval> | undefined;

export const lastIteration = (tracks: Track[]): number =>
  Math.max(0, ...tracks.map(({ frames }) => frames.length - 1));

export const frameAt = ({ frames }: Track, iteration: number | null): Frame | undefined =>
  frames[Math.min(frames.length - 1, iteration ?? Infinity)];

export function seek(iteration: number | null): void {
  clearInterval(timer);
  useTimeline.setState({ iteration, isPlaying: false });
}

export function play(): void {
  let position = useTimeline.getState().iteration ?? 0;
  clearInterval(timer);
  useTimeline.setState({ iteration: position, isPlaying: true });
  timer = setInterval(() => {
    const { tracks, isStale } = useOptimizers.getState();
    if (isStale) return;
    position += ((SPEED.perSecond + SPEED.growth * position) * FRAME_MS) / 1000;
    if (position >= lastIteration(tracks)) seek(null);
    else if (Math.floor(position) !== useTimeline.getState().iteration)
      useTimeline.setState({ iteration: Math.floor(position) });
  }, FRAME_MS);
}

/** A new problem opens already playing. */
export function playFromStart(): () => void {
  seek(null);
  if (!prefersReducedMotion()) play();
  return () => seek(null);
}
