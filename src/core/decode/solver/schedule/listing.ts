import type { CipherId } from '../../ciphers';
import type { LanguageId } from '../../language/languages';

/** To list the hypotheses of some kinds of cipher in one language. Most pastes need only the first listing. */
export interface Listing {
  stage: 'list';
  language: LanguageId;
  isForeign: boolean;
  ciphers: CipherId[];
}
