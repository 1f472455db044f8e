/** Scores are sorted into bins, on both sides of a step's first offer. The last bin takes the rest. */
const BINS = 4096;
const BINS_A_NAT = 8;
/** Room for offers, in widths. Fewer than two widths of them are in the running at any time. */
const ROOM = 4;

/**
 * The best partial keys so far. Extensions are offered, and `advance` keeps the best of them by
 * histogram pruning, which is quicker than a heap.
 */
export class Beam {
  size = 1;
  /** Best first to within a bin, laid end to end. */
  keys: Uint8Array;
  readonly scores: Float64Array;
  /** From one key to the next. It is whole 32-bit words, which are quicker to copy than bytes. */
  readonly spacing: number;
  /** An offer must beat this. */
  floor = -Infinity;

  private readonly keyLength: number;
  private words: Int32Array;
  private spareWords: Int32Array;
  private offers = 0;
  /** The upper edge of bin 0. */
  private ceiling = -Infinity;
  private bestBin = BINS;
  private worstBin = 0;
  /** The number of offers from `bestBin` to `worstBin`. Those in later bins have lost. */
  private contenders = 0;
  private readonly counts = new Int32Array(BINS);
  private readonly offerScore: Float64Array;
  private readonly offerParent: Int32Array;
  private readonly offerChoice: Int32Array;

  /**
   * Offers more than `margin` below the best are dropped even if there is room. `width` may be lowered
   * between steps.
   */
  constructor(
    start: Uint8Array,
    public width: number,
    private readonly margin: number,
  ) {
    const wordsAKey = Math.ceil(start.length / Int32Array.BYTES_PER_ELEMENT);
    this.keyLength = start.length;
    this.spacing = wordsAKey * Int32Array.BYTES_PER_ELEMENT;
    this.words = new Int32Array(width * wordsAKey);
    this.spareWords = new Int32Array(width * wordsAKey);
    this.keys = new Uint8Array(this.words.buffer);
    this.keys.set(start);
    this.scores = new Float64Array(width);
    this.offerScore = new Float64Array(ROOM * width);
    this.offerParent = new Int32Array(ROOM * width);
    this.offerChoice = new Int32Array(ROOM * width);
  }

  /** A view, which holds until the next `advance`. */
  key(index: number): Uint8Array {
    return this.keys.subarray(index * this.spacing, index * this.spacing + this.keyLength);
  }

  best(count: number): Uint8Array[] {
    return Array.from({ length: Math.min(count, this.size) }, (_, index) => this.key(index));
  }

  offer(score: number, parent: number, choice: number): void {
    if (score <= this.floor) return;
    const { counts, width } = this;
    if (score > this.ceiling) this.centreOn(score);
    if (this.offers === ROOM * width) this.dropLosers();
    const bin = this.binOf(score);
    if (counts[bin] === width) return;
    this.offerScore[this.offers] = score;
    this.offerParent[this.offers] = parent;
    this.offerChoice[this.offers++] = choice;
    counts[bin]++;
    this.contenders++;
    if (bin < this.bestBin) this.bestBin = bin;
    if (bin > this.worstBin) this.worstBin = bin;
    if (score - this.margin > this.floor) this.floor = score - this.margin;
    if (this.contenders < width) return;
    while (this.contenders - counts[this.worstBin] >= width) {
      this.contenders -= counts[this.worstBin];
      counts[this.worstBin--] = 0;
    }
    this.floor = Math.max(this.floor, this.ceiling - this.worstBin / BINS_A_NAT);
  }

  /** `apply` writes a choice into the copy of its parent that starts at `keys[at]`. */
  advance(apply: (keys: Uint8Array, at: number, choice: number, parent: number) => void): void {
    const { offerScore, offerParent, counts, width, words: old, spareWords: words } = this;
    const { spacing } = this;
    const wordsAKey = spacing / Int32Array.BYTES_PER_ELEMENT;
    const keys = new Uint8Array(words.buffer);
    const lastBin = Math.min(this.worstBin, this.bestBin + this.margin * BINS_A_NAT);
    // A counting sort: each bin's count becomes the index of its next key.
    let total = 0;
    for (let bin = this.bestBin; bin <= lastBin; bin++) {
      total += counts[bin];
      counts[bin] = total - counts[bin];
    }
    for (let offer = 0; offer < this.offers; offer++) {
      const bin = this.binOf(offerScore[offer]);
      const index = bin <= lastBin ? counts[bin]++ : width;
      if (index >= width) continue;
      const from = offerParent[offer] * wordsAKey;
      for (let i = 0; i < wordsAKey; i++) words[index * wordsAKey + i] = old[from + i];
      apply(keys, index * spacing, this.offerChoice[offer], offerParent[offer]);
      this.scores[index] = offerScore[offer];
    }
    [this.keys, this.words, this.spareWords] = [keys, words, old];
    this.size = Math.min(total, width);
    this.clearOffers();
  }

  private clearOffers(): void {
    this.counts.fill(0, this.bestBin, this.worstBin + 1);
    this.offers = this.contenders = this.worstBin = 0;
    this.bestBin = BINS;
    this.floor = this.ceiling = -Infinity;
  }

  /** Moves the bins, and sorts any earlier offers into them again, in place. */
  private centreOn(score: number): void {
    const { offers, offerScore, offerParent, offerChoice } = this;
    this.clearOffers();
    this.ceiling = score + BINS / BINS_A_NAT / 2;
    for (let i = 0; i < offers; i++) this.offer(offerScore[i], offerParent[i], offerChoice[i]);
  }

  private binOf(score: number): number {
    return Math.min(BINS - 1, (this.ceiling - score) * BINS_A_NAT) | 0;
  }

  private dropLosers(): void {
    const { offerScore, offerParent, offerChoice } = this;
    let kept = 0;
    for (let offer = 0; offer < this.offers; offer++) {
      if (this.binOf(offerScore[offer]) > this.worstBin) continue;
      offerScore[kept] = offerScore[offer];
      offerParent[kept] = offerParent[offer];
      offerChoice[kept++] = offerChoice[offer];
    }
    this.offers = kept;
  }
}
