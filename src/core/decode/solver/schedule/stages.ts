import type { Depth } from '../../ciphers/cipher';
import type { Tier } from '../../language/description';

export type StageName = 'probe' | 'narrow' | 'wide' | 'widest' | 'loose';

interface Stage {
  tier: Tier;
  depth: Depth;
  /** Roughly its time, against a wide search's. */
  cost: number;
  /** The stages that may follow it. */
  next: Exclude<StageName, 'probe'>[];
}

/** The steps in the search of one hypothesis. "Loose" searches with a model that has common misspellings. */
export const STAGES: Record<StageName, Stage> = {
  probe: { tier: 'quick', depth: 0, cost: 0.15, next: ['narrow'] },
  narrow: { tier: 'full', depth: 1, cost: 0.4, next: ['wide', 'loose'] },
  wide: { tier: 'full', depth: 2, cost: 1, next: ['widest'] },
  widest: { tier: 'full', depth: 3, cost: 2, next: [] },
  loose: { tier: 'full', depth: 2, cost: 1.5, next: [] },
};
