import type { ReadingChoice } from '../../ciphers/codes';
import type { Code } from '../../ciphers/codes/code';
import type { LanguageId } from '../../language/languages';
import type { Cryptogram } from '../../message/cryptogram';

/** A paste, and what the user has said of it. */
export interface Puzzle extends Omit<Cryptogram, 'names'> {
  /** Detected if left out. */
  language?: LanguageId;
  reading?: ReadingChoice;
}

/** One way of reading a paste: which part is cipher, and what its symbols are. */
export interface Way extends Cryptogram, Pick<Code, 'keyed'> {
  /** A few words for the user. Empty for a plain substitution. */
  description: string;
  /** The plain text that each PLAIN_SPAN in `text` stands for. */
  plainSpans: string[];
  /** The clues that were printed in the paste. They are among `clues`. */
  hints: string[];
  /** ln p of this way, and of the plain text that it sets aside. */
  logp: number;
  isFallback: boolean;
}

/** The whole paste as one substitution. */
export const asWritten = ({ text, clues, kind, spacing }: Puzzle): Way => ({
  text,
  clues,
  kind,
  spacing,
  keyed: 'usually',
  description: '',
  plainSpans: [],
  hints: [],
  logp: 0,
  isFallback: false,
});
