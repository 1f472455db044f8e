import { lowestBit, type TrialKey } from '../trial-key';
import type { IncrementalScore } from './score';

/**
 * Remembers what each swap would gain until the reading changes. A cold chain turns down the same
 * few hundred swaps again and again, and this spares a costly score from working them out anew.
 */
export class SwapCache implements IncrementalScore {
  revision = 0;
  private readonly gains: Float64Array;
  private readonly asOf: Int32Array;
  private isRescored = false;

  /** `present` has a bit for each symbol that the message holds. */
  constructor(
    private readonly inner: IncrementalScore,
    private readonly key: TrialKey,
    private readonly present: number,
  ) {
    this.gains = new Float64Array(key.size ** 2);
    this.asOf = new Int32Array(key.size ** 2).fill(-1);
  }

  get score(): number {
    return this.inner.score;
  }

  rescore(): number {
    const { changed, plainOf, size } = this.key;
    if ((changed & this.present) === 0) return 0;
    const rest = changed & (changed - 1);
    const isOneSwap = (rest & (rest - 1)) === 0;
    if (!isOneSwap) return this.rescoreNow();
    const symbol = lowestBit(changed & this.present);
    const swap = symbol * size + plainOf[symbol];
    if (this.asOf[swap] !== this.revision) {
      this.asOf[swap] = this.revision;
      this.gains[swap] = this.rescoreNow();
    }
    return this.gains[swap];
  }

  commit(): void {
    if (!this.catchUp()) return;
    this.inner.commit();
    this.isRescored = false;
    this.revision++;
  }

  revert(): void {
    if (this.isRescored) this.inner.revert();
    this.isRescored = false;
  }

  isKnown(unit: number): boolean {
    this.catchUp();
    return this.inner.isKnown(unit);
  }

  private rescoreNow(): number {
    this.isRescored = true;
    return this.inner.rescore();
  }

  /** Whether the trial changes the reading. If so, the inner score has now rescored it. */
  private catchUp(): boolean {
    if (!this.isRescored && this.key.changed & this.present) this.rescoreNow();
    return this.isRescored;
  }
}
