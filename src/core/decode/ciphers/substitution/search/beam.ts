import { MOST_LETTERS } from '../../../language/alphabet';
import { KEY_LENGTH, type PartialKey } from '../partial-key';

const WORDS_A_KEY = Math.ceil(KEY_LENGTH / 4);
/** From one key of a beam to the next. It is whole 32-bit words, which are quicker to copy than bytes. */
export const KEY_SPACING = 4 * WORDS_A_KEY;

/** Scores are sorted into bins, on both sides of a step's first offer. The end bins take the rest. */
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
  /** An offer must beat this. */
  floor = -Infinity;

  private words: Int32Array;
  private spareWords: Int32Array;
  private offers = 0;
  /** The upper edge of bin 0. */
  private ceiling = 0;
  private bestBin = BINS;
  private worstBin = 0;
  /** The number of offers from `bestBin` to `worstBin`. Those in later bins have lost. */
  private contenders = 0;
  private readonly counts = new Int32Array(BINS);
  private readonly offerScore: Float64Array;
  private readonly offerParent: Int32Array;
  private readonly offerChoice: Int32Array;

  /** Offers more than `margin` below the best are dropped even if there is room. */
  constructor(
    start: PartialKey,
    private readonly width: number,
    private readonly margin: number,
  ) {
    this.words = new Int32Array(width * WORDS_A_KEY);
    this.spareWords = new Int32Array(width * WORDS_A_KEY);
    this.keys = new Uint8Array(this.words.buffer);
    this.keys.set(start);
    this.scores = new Float64Array(width);
    this.offerScore = new Float64Array(ROOM * width);
    this.offerParent = new Int32Array(ROOM * width);
    this.offerChoice = new Int32Array(ROOM * width);
  }

  /** A view, which holds until the next `advance`. */
  key(index: number): PartialKey {
    return this.keys.subarray(index * KEY_SPACING, index * KEY_SPACING + KEY_LENGTH);
  }

  /** One bit for each letter that a key gives to no symbol. */
  freeLetters(index: number): number {
    const { keys } = this;
    let used = 0;
    for (let symbol = 0; symbol < MOST_LETTERS; symbol++)
      used |= 1 << keys[index * KEY_SPACING + symbol];
    return ~used & ((1 << MOST_LETTERS) - 1);
  }

  best(count: number): PartialKey[] {
    return Array.from({ length: Math.min(count, this.size) }, (_, index) => this.key(index));
  }

  offer(score: number, parent: number, choice: number): void {
    if (score <= this.floor) return;
    const { counts, width } = this;
    if (this.offers === 0) this.ceiling = score + BINS / BINS_A_NAT / 2;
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
      const from = offerParent[offer] * WORDS_A_KEY;
      for (let i = 0; i < WORDS_A_KEY; i++) words[index * WORDS_A_KEY + i] = old[from + i];
      apply(keys, index * KEY_SPACING, this.offerChoice[offer], offerParent[offer]);
      this.scores[index] = offerScore[offer];
    }
    counts.fill(0, this.bestBin, this.worstBin + 1);
    [this.keys, this.words, this.spareWords] = [keys, words, old];
    this.size = Math.min(total, width);
    this.offers = this.contenders = this.worstBin = 0;
    this.bestBin = BINS;
    this.floor = -Infinity;
  }

  private binOf(score: number): number {
    return Math.max(0, Math.min(BINS - 1, (this.ceiling - score) * BINS_A_NAT)) | 0;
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
