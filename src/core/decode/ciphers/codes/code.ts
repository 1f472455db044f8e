import type { Span } from '../../message/spans';
import type { Family } from '../cipher';
import type { Ciphertext } from '../ciphertext';

/** Holds the place of plain text that stands beside the cipher. Every code lets it pass. */
export const PLAIN_SPAN = '\u2063';

/** A text with a code undone: ordinary letters, though perhaps still under a key. */
export interface Decoding {
  text: string;
  /** A few words for the user, if they should differ from the code's name. */
  description?: string;
  /** Which of the code's forms it is, if that has a name. */
  key?: string;
  /** ln p of that form, among the code's. */
  keyLogp?: number;
  /** ln p of a long key, and of the writer's choices among marks. It counts in the score, and not in the order of the search. */
  choicesLogp?: number;
  /** An innocent text that hides this one, and is paid for as well. */
  cover?: string;
  /** How each letter of the text was written, where that was not as itself. */
  names?: Record<string, string>;
  /** Letters that the code writes alike: each may really be the other that is given. */
  doubles?: Record<string, string>;
  /** Whether nothing in the text speaks for it, so that it is tried only if all else reads badly. */
  isFallback?: boolean;
  /** ln of the odds against a text's fitting the code by chance, where its score would not show that. */
  evidence?: number;
  lacksJ?: Ciphertext['lacksJ'];
}

export interface Code {
  family?: Family;
  /** ln of the share of messages that use it, among those that could. */
  logPrior: number;
  /** How often a keyed cipher lies under it. */
  keyed: Ciphertext['keyed'];
  hasKeyedForm?: Ciphertext['hasKeyedForm'];
  /** Whether it stands for bytes, and so keeps case, digits and punctuation. */
  isEncoding?: boolean;
  /** For an encoding: its bytes as characters, printable or not. */
  readBytes?(text: string): Decoding[];
  /** Whether, under an encoding, it takes those. */
  takesBytes?: boolean;
  /** Whether it has a key, so that only the language of the result can show that a text is in it. */
  hasKey?: boolean;
  /** Whether it is only another way to tell a cipher's symbols apart, and so no layer over a text. */
  isTwist?: boolean;
  /** Whether another code may lie under this one. Without it, none may. */
  covers?(inner: Code): boolean;
  /** The stretches of a paste that are plainly in this code, where they might pass for plain text. */
  findIn?(paste: string): Span[];
  /** Each way in which the text could be in this code. Mostly there is none. */
  read(text: string): Decoding[];
}
