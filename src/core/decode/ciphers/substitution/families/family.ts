import type { Alphabet } from '../../../language/alphabet';
import type { DigitKey } from '../../digits';
import type { Key } from '../key';
import type { PartialKey } from '../partial-key';

/** A deciphering key that people choose far more often than chance would. */
export interface NamedKey {
  key: PartialKey;
  name: string;
  /** ln of the share of all messages that use it. */
  logPrior: number;
  keyword?: string;
  /** What the text gains under this key alone, beyond its score as prose. */
  textLogOdds?: number;
  /** What people who use this key may do to the digits, if not leave them alone. */
  digits?: DigitKey[];
}

/** Few enough keys to try them all. */
export interface Family {
  /** Of all messages. */
  share: number;
  /** Each key as it enciphers. */
  keys(alphabet: Alphabet): ({ key: Key } & Pick<NamedKey, 'name' | 'digits'>)[];
}
