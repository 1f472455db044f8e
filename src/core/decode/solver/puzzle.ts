import type { CipherId } from '../ciphers';
import type { ReadingChoice } from '../ciphers/codes/catalog';
import type { DigitKey } from '../ciphers/digits';
import type { LanguageId } from '../language/languages';
import type { Cryptogram } from '../message/cryptogram';

/** A paste, and what the user has said of it. */
export interface Puzzle extends Omit<Cryptogram, 'names' | 'joinsHyphens'> {
  /** Detected if left out. */
  language?: LanguageId;
  reading?: ReadingChoice;
  cipher?: CipherId;
  /** As people write it. If no cipher is named, each kind that can read it is tried. */
  key?: string;
  /** Whether to go on for far longer, and to kinds that the text's statistics speak against. */
  isHarder?: boolean;
  /** Weighed by the text if left out. */
  digits?: DigitKey;
}
