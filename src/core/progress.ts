/** Long work that pauses to report the share done, so that a caller can show it or give up. */
export type Progress<Result> = Generator<number, Result, void>;

/** Runs stepwise work to its end. */
export function finish<Result>(work: Generator<unknown, Result, void>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Reports one part of a longer job as the stretch from `from` to `to`. */
export function* stage<Result>(work: Progress<Result>, from: number, to: number): Progress<Result> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}
