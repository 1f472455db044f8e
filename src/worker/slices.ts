/** Short enough for a cancellation to feel immediate. */
export const SLICE_MS = 30;

/** Runs stepwise work, and yields a report of its latest step once each slice of time. */
export function* inSlices<Step, Batch, Result>(
  work: Generator<Step, Result, void>,
  report: (latest: Step) => Batch,
): Generator<Batch, Result, unknown> {
  for (let deadline = performance.now() + SLICE_MS; ;) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() < deadline) continue;
    yield report(step.value);
    deadline = performance.now() + SLICE_MS;
  }
}
