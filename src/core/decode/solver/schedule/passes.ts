import type { Depth } from '../../search/effort';
import type { Tier } from '../../language/description';

export type PassName = 'probe' | 'narrow' | 'wide' | 'widest' | 'loose';

interface Pass {
  tier: Tier;
  depth: Depth;
  /** Roughly its time, against a wide search's. */
  cost: number;
  /** ln of the odds that a key is first found by this pass, against a probe. */
  logOdds: number;
  /** The passes that may follow it. */
  next: Exclude<PassName, 'probe'>[];
}

/**
 * The passes over one hypothesis. "Loose" searches with a model that has common misspellings. The last two
 * search for the outer key of a stack.
 */
export const PASSES: Record<PassName | 'outer' | 'outerWide', Pass> = {
  probe: { tier: 'quick', depth: 0, cost: 0.15, logOdds: 0, next: ['narrow'] },
  narrow: { tier: 'full', depth: 1, cost: 0.4, logOdds: -2, next: ['wide', 'loose'] },
  wide: { tier: 'full', depth: 2, cost: 1, logOdds: -5, next: ['widest'] },
  widest: { tier: 'full', depth: 3, cost: 2, logOdds: -7, next: [] },
  loose: { tier: 'full', depth: 2, cost: 1.5, logOdds: -4, next: [] },
  outer: { tier: 'quick', depth: 0, cost: 1, logOdds: 0, next: [] },
  outerWide: { tier: 'quick', depth: 1, cost: 4, logOdds: -2, next: [] },
};
