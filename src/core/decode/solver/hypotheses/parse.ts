import type { Stage } from '../../ciphers/stage';
import type { Ciphertext } from '../../ciphers/ciphertext';
import type { Puzzle } from '../puzzle';

/** A stage that was taken off the paste. */
interface OuterStage extends Stage {
  logPrior: number;
}

/** One way to read a paste: which parts are plain already, and which stages lie over the rest. */
export interface Parse extends Ciphertext {
  /** The outermost first. */
  stages: OuterStage[];
  /** ln p of their keys. */
  keyLogp: number;
  /** The plain text that each PLAIN_SPAN in `text` stands for. */
  plainSpans: string[];
  /** The clues that were printed in the paste. They are among `clues`. */
  hints: string[];
  /** What its plain spans give, whether it goes by that or not: pairs, keys with each way to read them, and the text of every hint in order. */
  printed: { keys: string[][]; pairs: [string, string][]; texts: string[] };
  /** ln p of the plain spans, and of how the hints and hyphens are read. */
  logp: number;
  /** What a doubtful heading and signature score as plain text, less what prose of their length would. */
  edgeLogOdds: number;
  /** Whether nothing in the paste speaks for it, so that it is tried only if all else reads badly. */
  isFallback: boolean;
  /** What the codes gain by fitting, all told. */
  evidence: number;
}

/** The whole paste as one ciphertext. */
export const asWritten = ({ text, clues, kind, spacing, cipher, key }: Puzzle): Parse => ({
  text,
  clues,
  kind,
  spacing,
  keyed: 'usually',
  isDecoded: false,
  isChosen: cipher !== undefined || key !== undefined,
  key,
  stages: [],
  keyLogp: 0,
  plainSpans: [],
  hints: [],
  printed: { keys: [], pairs: [], texts: [] },
  logp: 0,
  edgeLogOdds: 0,
  isFallback: false,
  evidence: 0,
});
