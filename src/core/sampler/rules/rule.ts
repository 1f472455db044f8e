import type { Random } from '../../random';
import type { Decoding } from '../decoding';

/** A rule at work on one chain. */
export interface Proposer {
  /** Makes a trial change to the key with `decoding.pair`. */
  propose(): void;
  /** ln q(old | new) − ln q(new | old), asked once the trial is rescored. */
  logCorrection?(): number;
}

export interface ProposalRule {
  name: string;
  summary: string;
  inChapter: boolean;
  /** Whether the chain's visits follow the posterior at temperature 1, or it only searches. */
  samplesPosterior: boolean;
  defaultTemperature: number;
  attach(decoding: Decoding, random: Random): Proposer;
}
