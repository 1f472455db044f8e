import { MOST_LETTERS, OPEN } from '../../../language/alphabet';
import type { Candidate } from '../../key-search';
import type { NamedKey } from '../families/family';
import type { PartialKey } from '../partial-key';

export interface KeyScorer {
  score(key: PartialKey): number;
  /** A quick estimate. Keys that it puts far below their rival are not scored. */
  estimate(key: PartialKey): number;
}

const ESTIMATE_MARGIN = 10;
const MOST_CLIMBING_PASSES = 6;

function swap(key: PartialKey, a: number, b: number): void {
  const letter = key[a];
  key[a] = key[b];
  key[b] = letter;
}

/** Every candidate that the search has scored, once each. */
export class NBestList {
  best: Candidate | undefined;
  private readonly candidates = new Map<string, Candidate>();
  private readonly climbed = new Set<Candidate>();

  /** `symbols` are those in the message: keys that agree on them are one candidate. */
  constructor(
    private readonly symbols: number[],
    private readonly scorer: KeyScorer,
    private readonly keyLogp: number,
  ) {}

  add(key: PartialKey): Candidate {
    let id = '';
    for (const symbol of this.symbols) id += String.fromCharCode(key[symbol]);
    const known = this.candidates.get(id);
    if (known) return known;
    const textLogp = this.scorer.score(key);
    const candidate = {
      key: key.slice(),
      textLogp,
      keyLogp: this.keyLogp,
      score: textLogp + this.keyLogp,
    };
    this.candidates.set(id, candidate);
    this.rank(candidate);
    return candidate;
  }

  addNamed({ key, name, keyword, logPrior, textLogOdds = 0 }: NamedKey): void {
    const candidate = this.add(key);
    if (logPrior < candidate.keyLogp) return;
    candidate.textLogp += textLogOdds;
    Object.assign(candidate, {
      name,
      keyword,
      keyLogp: logPrior,
      score: candidate.textLogp + logPrior,
    });
    this.rank(candidate);
  }

  /** Best first. */
  ranked(): Candidate[] {
    return [...this.candidates.values()].sort((a, b) => b.score - a.score);
  }

  /** Swaps pairs of letters while that helps, leaving alone the symbols that `pinned` sets. */
  climb(from: Candidate, pinned: PartialKey): void {
    const { scorer, symbols } = this;
    let best = from;
    for (let pass = 0; pass < MOST_CLIMBING_PASSES && !this.climbed.has(best); pass++) {
      this.climbed.add(best);
      const key = best.key.slice();
      let floor = scorer.estimate(key) - ESTIMATE_MARGIN;
      for (const a of symbols) {
        for (let b = 0; b < MOST_LETTERS; b++) {
          if ((b <= a && symbols.includes(b)) || pinned[a] !== OPEN || pinned[b] !== OPEN) continue;
          swap(key, a, b);
          const estimate = scorer.estimate(key);
          const candidate = estimate >= floor ? this.add(key) : best;
          if (candidate.score > best.score) [best, floor] = [candidate, estimate - ESTIMATE_MARGIN];
          else swap(key, a, b);
        }
      }
    }
  }

  private rank(candidate: Candidate): void {
    if (!this.best || candidate.score > this.best.score) this.best = candidate;
  }
}
