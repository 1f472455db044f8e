import { decipherer, type PartialKey } from '../../ciphers/substitution/partial-key';
import type { TrialKey } from '../trial-key';
import type { IncrementalScore } from './score';

/** A score of plaintext letters, which knows no key. After each `update`, either `commit` or `revert`. */
export interface PlaintextScore {
  /** Of the latest plaintext, unless that was reverted. */
  readonly logp: number;
  update(letters: Uint8Array): void;
  commit(): void;
  revert(): void;
  /** Whether the letter at a place is in a part that reads as the language does. */
  readsWellAt(place: number): boolean;
}

/** Multiples of 1/1024 add up exactly, and hide the last digits in which browsers' logarithms differ. */
export const quantized = (logp: number): number => Math.round(logp * 1024) / 1024;

/** Scores a chain's key by deciphering the message and scoring the plaintext. */
export class DecipheringScore implements IncrementalScore {
  score: number;
  revision = 0;
  private readonly decipher: (key: PartialKey) => Uint8Array;
  private readonly plaintext: PlaintextScore;

  /** `places` has, for each unit, where in the message it first stands. */
  constructor(
    symbols: Uint8Array,
    private readonly places: number[],
    private readonly key: TrialKey,
    startScore: (letters: Uint8Array) => PlaintextScore,
  ) {
    this.decipher = decipherer(symbols);
    this.plaintext = startScore(this.decipher(key.plainOf));
    this.score = quantized(this.plaintext.logp);
  }

  rescore(): number {
    this.plaintext.update(this.decipher(this.key.plainOf));
    return quantized(this.plaintext.logp) - this.score;
  }

  commit(): void {
    this.plaintext.commit();
    this.score = quantized(this.plaintext.logp);
    this.revision++;
  }

  revert(): void {
    this.plaintext.revert();
  }

  isKnown(unit: number): boolean {
    return this.plaintext.readsWellAt(this.places[unit]);
  }
}
