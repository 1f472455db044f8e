import type { KeySpace } from '../../ciphers/key-space';
import type { Random } from '../../../random';
import type { NgramScore } from '../scores/ngram-score';
import type { Scorer, IncrementalScore } from '../scores/score';
import type { TrialKey } from '../trial-key';

/** All that a rule may see of its chain. */
interface ChainContext {
  key: TrialKey;
  incremental: IncrementalScore;
  scorer: Scorer;
  random: Random;
}

/** Makes one chain's proposals. */
export interface Proposer {
  /** Makes a trial change to the key with `key.pair`. */
  propose(): void;
  /** ln q(old | new) − ln q(new | old), asked once the trial is rescored. */
  logCorrection?(): number;
}

/** A rule for any cipher's key: it chooses a part, and the cipher's own move changes it. */
export interface PartRule {
  summary: string;
  choosePart(
    reading: { space: KeySpace; ngrams: NgramScore },
    key: Uint8Array,
    random: Random,
  ): number;
}

export interface ProposalRule {
  name: string;
  summary: string;
  inChapter: boolean;
  /** Whether the chain's visits follow the posterior at temperature 1, or it only searches. */
  samplesPosterior: boolean;
  defaultTemperature: number;
  attach(context: ChainContext): Proposer;
  /** Left out of a rule that is for simple substitution only. */
  onAnyKey?: PartRule;
}
