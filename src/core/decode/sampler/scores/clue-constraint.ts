import { agreesWith, type PartialKey } from '../../ciphers/substitution/partial-key';
import type { TrialKey } from '../trial-key';
import type { IncrementalScore } from './score';

/** Gives a key that breaks the clues no chance at all. */
export class ClueConstraint implements IncrementalScore {
  constructor(
    private readonly inner: IncrementalScore,
    private readonly key: TrialKey,
    private readonly placements: PartialKey[],
  ) {}

  get score(): number {
    return this.inner.score;
  }

  get revision(): number {
    return this.inner.revision;
  }

  rescore(): number {
    const obeys = this.placements.some((placement) => agreesWith(placement, this.key.plainOf));
    return obeys ? this.inner.rescore() : -Infinity;
  }

  commit(): void {
    this.inner.commit();
  }

  revert(): void {
    this.inner.revert();
  }

  isKnown(unit: number): boolean {
    return this.inner.isKnown(unit);
  }
}
