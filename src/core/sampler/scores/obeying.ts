import { agreesWith, type PartialKey } from '../../ciphers/substitution/partial-key';
import type { TrialKey } from '../trial-key';
import type { Tally } from './score';

/** Gives a key that breaks the clues no chance at all. */
export class Obeying implements Tally {
  constructor(
    private readonly tally: Tally,
    private readonly key: TrialKey,
    private readonly placements: PartialKey[],
  ) {}

  get score(): number {
    return this.tally.score;
  }

  get revision(): number {
    return this.tally.revision;
  }

  rescore(): number {
    const obeys = this.placements.some((placement) => agreesWith(placement, this.key.plainOf));
    return obeys ? this.tally.rescore() : -Infinity;
  }

  commit(): void {
    this.tally.commit();
  }

  revert(): void {
    this.tally.revert();
  }

  isKnown(piece: number): boolean {
    return this.tally.isKnown(piece);
  }
}
