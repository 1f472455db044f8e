/** A run that is played is stepped this often, which leaves the main thread time for the user. */
export const TICK_MS = 33;

export const prefersReducedMotion = (): boolean =>
  globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches ?? false;
