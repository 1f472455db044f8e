/** Streams are drawn at most this often, which leaves the main thread time for the user. */
export const FRAME_MS = 33;

export const prefersReducedMotion = (): boolean =>
  matchMedia('(prefers-reduced-motion: reduce)').matches;
