import type { Language } from '../../../language/language';
import type { Scheme } from '../../keyed/scheme';
import type { MorseSystem } from '../system';

/** A ciphertext, as its search sees it. */
export interface Target {
  system: MorseSystem;
  symbols: Uint8Array;
  /** The opening that is searched and scored. */
  sample: Uint8Array;
  /** Whether the user has named the kind. */
  isChosen: boolean;
  quick: Language;
}

/** The part of a scheme that depends on how its keys are sought. */
export type Attack = Pick<Scheme, 'keyLogp' | 'cost' | 'evidence' | 'prior' | 'search'>;
