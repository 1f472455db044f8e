const SHRINK = (Math.sqrt(5) - 1) / 2;
const ROUNDS = 70;

/** Where a function with one dip between `low` and `high` is least. */
export function goldenSection(f: (x: number) => number, low: number, high: number): number {
  let [kept, width] = [low + SHRINK * (high - low), high - low];
  let keptValue = f(kept);
  // `far` is the end of the bracket that lies farther from the point that is kept.
  for (let round = 0, far = low; round < ROUNDS; round++) {
    const toward = Math.sign(far - kept);
    const trial = far - toward * (1 - SHRINK) * width;
    const value = f(trial);
    width *= SHRINK;
    if (value < keptValue) [kept, keptValue] = [trial, value];
    else far = trial - toward * width;
  }
  return kept;
}
