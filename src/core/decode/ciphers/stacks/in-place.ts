import type { ScoredKey } from '../../search/anneal';
import type { Grid } from '../transposition/search/column-beam';
import type { Language } from '../../language/language';

/** Takes letter codes. Any higher code stands for a space or a mark, which the cipher passes over. */
export type OrderScore = (symbols: Uint8Array) => number;

/** A statistic of the order of a text's letters, which an inner cipher leaves alone whatever its key. */
export interface BlindTest {
  /** The periods that its keys may have, up to the longest. */
  periods(longest: number): number[];
  /** Judges an order of the `ciphertext`'s symbols with the key unknown: ln of how much likelier it is than a random one. */
  orderScore(ciphertext: Uint8Array, period: number): OrderScore;
}

/** What a cipher that leaves each letter in its place offers, so that a transposition can be stacked with it. */
export interface InPlace {
  blindTest: BlindTest;
  /** Its cheap test, by the letters' counts alone. */
  evidence(letters: Uint8Array, language: Language): number;
  /** The likeliest orders of a grid's columns, best first. `effort` scales the width of its beam. */
  columnOrders(
    ciphertext: Uint8Array,
    grid: Grid,
    period: number,
    language: Language,
    effort: number,
  ): ScoredKey[];
  /** A quick guess at the key, for letters that are nearly in their order. */
  guessKey(letters: Uint8Array, period: number, language: Language): Uint8Array;
  decipher(key: Uint8Array, letters: Uint8Array): Uint8Array;
  /** Whether it gives the same text before a transposition as after one. */
  commutes: boolean;
}

/** A search for the key of an outer stage, while that of the stage under it is unknown. */
export interface OuterSearch {
  /** See `KeyProblem`. */
  variant?: string;
  /** Left out if it is the outer cipher's own. */
  evidence?: number;
  cost: number;
  /** Whether a second, longer run could find more. */
  goesDeeper: boolean;
  /** Pauses every so often. Gives the keys that are worth reading under, which is mostly none. */
  run(depth: number): Generator<void, Uint8Array[], void>;
}
