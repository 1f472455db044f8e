import type { ReadingChoice } from '../../cipher/codes';
import type { Code } from '../../cipher/codes/code';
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
  /** The plain text that each ASIDE in `text` stands for. */
  asides: string[];
  /** The clues that were printed in the paste. They are among `clues`. */
  hints: string[];
  /** ln p of this way, and of the plain text that it sets aside. */
  logp: number;
  isHunch: boolean;
}

/** The whole paste as one substitution. */
export const asWritten = ({ text, clues, kind, spacing }: Puzzle): Way => ({
  text,
  clues,
  kind,
  spacing,
  keyed: 'usually',
  description: '',
  asides: [],
  hints: [],
  logp: 0,
  isHunch: false,
});
