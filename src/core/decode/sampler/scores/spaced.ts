import type { Language } from '../../language/language';
import type { Layout } from '../../language/layout/layout';
import { SentenceScorer } from '../../language/scoring/sentence-scorer';
import { UNKNOWN_LOGP } from '../../language/words/unknown-word';
import type { PlaintextScore } from './plaintext-score';

/** An extra cost for each distinct unknown word, so that BACER does not outscore the rare word BAKER. */
const UNKNOWN_PENALTY = 2;
/** A right reading seldom has more unknown words than so many, plus this share of its words. */
const EXPECTED_UNKNOWN = { words: 1, share: 0.15 };
/** For each unknown word beyond those. Without it, a hot chain keeps any short word that it happens to spell. */
const GIBBERISH_REFUND = 6;
/** An unknown word reads badly if its letters and its end average less than this. A name usually does not. */
const POOR_LETTER_LOGP = -3;

/** For a text with word breaks: the solver's ln p, but with no typos, and adjusted for unknown words. */
export class SpacedScore implements PlaintextScore {
  logp = 0;
  private readonly scorer: SentenceScorer;
  /** By place: the token that holds it. */
  private readonly tokenAt: Int32Array;
  /** By token: 1 if it reads well. */
  private readonly readsWell: Uint8Array;
  private readonly committed: { logp: number; readsWell: Uint8Array };

  constructor(language: Language, layout: Layout, letters: Uint8Array) {
    this.scorer = new SentenceScorer(language, layout, { allowsTypos: false });
    const { tokens } = this.scorer;
    this.tokenAt = new Int32Array(letters.length);
    tokens.forEach(({ start, end }, token) => this.tokenAt.fill(token, start, end));
    this.readsWell = new Uint8Array(tokens.length);
    this.update(letters);
    this.committed = { logp: this.logp, readsWell: this.readsWell.slice() };
  }

  update(letters: Uint8Array): void {
    const { scorer, readsWell } = this;
    const logp = scorer.logp(letters);
    const { tokens, unknownTypes } = scorer;
    const expected = EXPECTED_UNKNOWN.words + EXPECTED_UNKNOWN.share * tokens.length;
    this.logp =
      logp -
      UNKNOWN_PENALTY * unknownTypes +
      GIBBERISH_REFUND * Math.max(0, unknownTypes - expected);
    for (let token = 0; token < tokens.length; token++) {
      const least = UNKNOWN_LOGP + POOR_LETTER_LOGP * (tokens[token].template.length + 1);
      readsWell[token] = scorer.spellingLogpAt(token) < least ? 0 : 1;
    }
  }

  commit(): void {
    this.committed.logp = this.logp;
    this.committed.readsWell.set(this.readsWell);
  }

  revert(): void {
    this.logp = this.committed.logp;
    this.readsWell.set(this.committed.readsWell);
  }

  readsWellAt(place: number): boolean {
    return this.readsWell[this.tokenAt[place]] === 1;
  }
}
