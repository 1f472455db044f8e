import { KEY_LENGTH, type PartialKey } from '../partial-key';

/** The best partial keys so far. Extensions are offered, and `advance` keeps the best of them. */
export class Beam {
  /** Best first, laid end to end. */
  keys: Uint8Array;
  scores = Float64Array.of(0);
  /** An offer must beat this. */
  floor = -Infinity;

  // The offers form a heap with the worst on top.
  private offers = 0;
  private readonly offerScore: Float64Array;
  private readonly offerParent: Int32Array;
  private readonly offerChoice: Int32Array;

  /** Offers more than `margin` below the best are dropped even if there is room. */
  constructor(
    start: PartialKey,
    private readonly width: number,
    private readonly margin: number,
  ) {
    this.keys = start.slice();
    this.offerScore = new Float64Array(width);
    this.offerParent = new Int32Array(width);
    this.offerChoice = new Int32Array(width);
  }

  key(index: number): PartialKey {
    return this.keys.subarray(index * KEY_LENGTH, (index + 1) * KEY_LENGTH);
  }

  all(): PartialKey[] {
    return Array.from(this.scores, (_, index) => this.key(index));
  }

  offer(score: number, parent: number, choice: number): void {
    if (score <= this.floor) return;
    const at = this.offers < this.width ? this.riseFromEnd(score) : this.sinkFromTop(score);
    this.offerScore[at] = score;
    this.offerParent[at] = parent;
    this.offerChoice[at] = choice;
    const worst = this.offers === this.width ? this.offerScore[0] : -Infinity;
    this.floor = Math.max(this.floor, score - this.margin, worst);
  }

  /** `apply` writes a choice into the copy of its parent that starts at `keys[at]`. */
  advance(apply: (keys: Uint8Array, at: number, choice: number) => void): void {
    const { offerScore } = this;
    const kept = Array.from({ length: this.offers }, (_, offer) => offer)
      .filter((offer) => offerScore[offer] >= this.floor)
      .sort((a, b) => offerScore[b] - offerScore[a]);
    const keys = new Uint8Array(kept.length * KEY_LENGTH);
    this.scores = new Float64Array(kept.length);
    kept.forEach((offer, index) => {
      const from = this.offerParent[offer] * KEY_LENGTH;
      for (let i = 0; i < KEY_LENGTH; i++) keys[index * KEY_LENGTH + i] = this.keys[from + i];
      apply(keys, index * KEY_LENGTH, this.offerChoice[offer]);
      this.scores[index] = offerScore[offer];
    });
    this.keys = keys;
    this.offers = 0;
    this.floor = -Infinity;
  }

  private riseFromEnd(score: number): number {
    let at = this.offers++;
    while (at > 0 && this.offerScore[(at - 1) >> 1] > score) at = this.move((at - 1) >> 1, at);
    return at;
  }

  private sinkFromTop(score: number): number {
    const { offerScore, offers } = this;
    let at = 0;
    for (let child = 1; child < offers; child = 2 * at + 1) {
      if (child + 1 < offers && offerScore[child + 1] < offerScore[child]) child++;
      if (offerScore[child] >= score) break;
      at = this.move(child, at);
    }
    return at;
  }

  private move(from: number, to: number): number {
    this.offerScore[to] = this.offerScore[from];
    this.offerParent[to] = this.offerParent[from];
    this.offerChoice[to] = this.offerChoice[from];
    return from;
  }
}
