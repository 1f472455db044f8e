import type { Key } from '../../ciphers/substitution/key';
import type { Random } from '../../../random';
import type { ProposalRule, Proposer } from '../rules/rule';
import type { IncrementalScore, Scorer } from '../scores/score';
import { TrialKey } from '../trial-key';
import type { RaceWalker } from './target';

/** Swaps letters of a substitution key in place, and rescores only what they touch. */
export class SubstitutionWalker implements RaceWalker {
  private readonly key: TrialKey;
  private readonly incremental: IncrementalScore;
  private readonly proposer: Proposer;

  constructor(
    start: Key,
    private readonly scorer: Scorer,
    rule: ProposalRule,
    random: Random,
  ) {
    this.key = new TrialKey(start);
    this.key.adopt(scorer.placements[0]);
    this.key.commit();
    this.incremental = scorer.attach(this.key);
    this.proposer = rule.attach({ key: this.key, incremental: this.incremental, scorer, random });
  }

  get score(): number {
    return this.incremental.score;
  }

  copyKey(): Key {
    return this.key.copy();
  }

  propose(): number {
    this.proposer.propose();
    return this.incremental.rescore();
  }

  logCorrection(): number {
    return this.proposer.logCorrection?.() ?? 0;
  }

  /** No single move leads from one place of a word clue to another, so each reheating tries the next. */
  jump(reheats: number): boolean {
    const { placements } = this.scorer;
    if (placements.length === 1) return false;
    this.key.adopt(placements[reheats % placements.length]);
    this.incremental.rescore();
    return true;
  }

  commit(): void {
    this.incremental.commit();
    this.key.commit();
  }

  revert(): void {
    this.incremental.revert();
    this.key.revert();
  }
}
