import type { Tier } from '../../src/core/decode/language/description';
import type { NamedArrays } from '../../src/core/decode/language/model/model-file';

export interface BuiltModel {
  /** One for each file. */
  parts: Record<string, NamedArrays>;
  /** The names of the parts that make up each tier. */
  tiers: Record<Tier, string[]>;
  /** The full terms, by source. */
  licences: Record<string, string>;
}
