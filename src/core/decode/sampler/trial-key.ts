import type { Key } from '../ciphers/substitution/key';
import { partialKey, type PartialKey } from '../ciphers/substitution/partial-key';
import { OPEN } from '../language/alphabet';

/** A deciphering key that can be changed on trial: `pair` letters, then `commit` or `revert`. */
export class TrialKey {
  readonly size: number;
  /** The plaintext letter of each symbol. */
  readonly plainOf: PartialKey;
  /** One bit for each symbol whose letter the trial has changed. */
  changed = 0;

  private readonly cipherOf: Uint8Array;
  private readonly committed: Uint8Array;

  constructor(key: Key) {
    this.size = key.length;
    this.plainOf = partialKey(key);
    this.committed = key.slice();
    this.cipherOf = new Uint8Array(key.length);
    key.forEach((plain, cipher) => (this.cipherOf[plain] = cipher));
  }

  copy(): Key {
    return this.plainOf.slice(0, this.size);
  }

  /** The chapter's move: pairs two letters, and gives their displaced partners to each other. */
  pair(plain: number, cipher: number): void {
    const otherCipher = this.cipherOf[plain];
    if (otherCipher === cipher) return;
    const otherPlain = this.plainOf[cipher];
    this.plainOf[cipher] = plain;
    this.cipherOf[plain] = cipher;
    this.plainOf[otherCipher] = otherPlain;
    this.cipherOf[otherPlain] = otherCipher;
    this.changed |= (1 << cipher) | (1 << otherCipher);
  }

  /** Pairs each symbol that `partial` sets with its letter. */
  adopt(partial: PartialKey): void {
    for (let symbol = 0; symbol < this.size; symbol++) {
      if (partial[symbol] !== OPEN) this.pair(partial[symbol], symbol);
    }
  }

  commit(): void {
    for (let bits = this.changed; bits !== 0; bits &= bits - 1) {
      const cipher = lowestBit(bits);
      this.committed[cipher] = this.plainOf[cipher];
    }
    this.changed = 0;
  }

  revert(): void {
    for (let bits = this.changed; bits !== 0; bits &= bits - 1) {
      const cipher = lowestBit(bits);
      this.plainOf[cipher] = this.committed[cipher];
      this.cipherOf[this.plainOf[cipher]] = cipher;
    }
    this.changed = 0;
  }
}

export const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);
