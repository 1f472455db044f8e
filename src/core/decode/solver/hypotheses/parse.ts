import type { Ciphertext } from '../../ciphers/ciphertext';
import type { CodeId } from '../../ciphers/codes';
import type { Puzzle } from '../puzzle';

/** A fixed code that was taken off the paste. */
interface Layer {
  code: CodeId;
  /** A few words for the user. */
  description: string;
  logPrior: number;
}

/** One way to read a paste: which parts are plain already, and which codes lie over the rest. */
export interface Parse extends Ciphertext {
  /** The outermost first. */
  layers: Layer[];
  /** The plain text that each PLAIN_SPAN in `text` stands for. */
  plainSpans: string[];
  /** The clues that were printed in the paste. They are among `clues`. */
  hints: string[];
  /** ln p of the plain spans, and of how the hints and hyphens are read. */
  logp: number;
  /** What a doubtful heading and signature score as plain text, less what prose of their length would. */
  edgeLogOdds: number;
  /** Whether nothing in the paste speaks for it, so that it is tried only if all else reads badly. */
  isFallback: boolean;
  /** What the codes gain by fitting, all told. */
  evidence: number;
  /** Whether the text is taken as the answer, character for character. */
  isVerbatim: boolean;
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
  layers: [],
  plainSpans: [],
  hints: [],
  logp: 0,
  edgeLogOdds: 0,
  isFallback: false,
  evidence: 0,
  isVerbatim: false,
});
