const SLOT_BITS = 13;

/** The scores of keys that were tried lately. A cold chain proposes the same few again and again. */
export class KeyCache {
  private readonly keys: Uint8Array;
  private readonly scores = new Float64Array(2 ** SLOT_BITS).fill(NaN);

  constructor(
    keyLength: number,
    private readonly compute: (key: Uint8Array) => number,
  ) {
    this.keys = new Uint8Array(keyLength << SLOT_BITS);
  }

  scoreOf(key: Uint8Array): number {
    const { keys, scores } = this;
    let hash = 0;
    for (let i = 0; i < key.length; i++) hash = Math.imul(hash + key[i] + 1, 0x9e3779b1);
    const slot = hash >>> (32 - SLOT_BITS);
    const start = slot * key.length;
    let same = 0;
    while (same < key.length && keys[start + same] === key[same]) same++;
    if (same < key.length || Number.isNaN(scores[slot])) {
      keys.set(key, start);
      scores[slot] = this.compute(key);
    }
    return scores[slot];
  }
}
