import { sum } from '../../arrays';
import type { Language } from '../../language/language';
import { isSymbol, OPEN } from '../../language/alphabet';
import { CONTEXT_BASE } from '../../language/model/letter-model';
import type { TrialKey } from '../trial-key';
import { Division } from './division';
import { symbolSet } from './pieces';
import { onGrid, type Tally } from './score';

/** A letter that is less likely than this stands in for an unknown word, with the letter before it. */
const POOR_LETTER_LOGP = -2.5;
const LETTERS_SHARE = 0.35;

/**
 * For a text without spaces: a blend of its ln p by letter n-grams, which gives a chain a slope to
 * climb, and by a division into words, which tells the message from what only sounds like one.
 */
export class LetterContextTally implements Tally {
  score: number;
  revision = 0;
  private readonly division: Division;
  /** By place: ln p of its letter, and one bit for each symbol of the n-gram that ends there. */
  private readonly terms: Float64Array;
  private readonly symbolSets: Int32Array;
  private readonly committedTerms: Float64Array;
  private trialScore: number;

  constructor(
    private readonly language: Language,
    private readonly symbols: Uint8Array,
    private readonly key: TrialKey,
  ) {
    const { contextLength } = language.letterNgrams;
    this.division = new Division(language, symbols, key);
    this.symbolSets = Int32Array.from(symbols, (_, at) =>
      symbolSet(symbols.subarray(Math.max(0, at - contextLength), at + 1)),
    );
    this.terms = Float64Array.from(symbols, (_, at) => this.term(at));
    this.committedTerms = this.terms.slice();
    this.score = this.trialScore = this.blend(sum(this.terms));
  }

  rescore(): number {
    const { terms, symbolSets } = this;
    const { changed } = this.key;
    let lettersLogp = 0;
    for (let at = 0; at < terms.length; at++) {
      if (symbolSets[at] & changed) terms[at] = this.term(at);
      lettersLogp += terms[at];
    }
    this.division.update();
    this.trialScore = this.blend(lettersLogp);
    return this.trialScore - this.score;
  }

  commit(): void {
    this.division.commit();
    this.committedTerms.set(this.terms);
    this.score = this.trialScore;
    this.revision++;
  }

  revert(): void {
    this.division.revert();
    this.terms.set(this.committedTerms);
  }

  isKnown(at: number): boolean {
    const { symbols, terms } = this;
    const next = Math.min(at + 1, terms.length - 1);
    return !isSymbol(symbols[at]) || Math.min(terms[at], terms[next]) > POOR_LETTER_LOGP;
  }

  private blend(lettersLogp: number): number {
    return onGrid(LETTERS_SHARE * lettersLogp + (1 - LETTERS_SHARE) * this.division.logp);
  }

  private term(at: number): number {
    const { symbols } = this;
    const { letterNgrams } = this.language;
    const { plainOf } = this.key;
    let context = 0;
    for (let i = at - letterNgrams.contextLength; i < at; i++) {
      context = context * CONTEXT_BASE + (i < 0 ? OPEN : plainOf[symbols[i]]);
    }
    return letterNgrams.logp(context, plainOf[symbols[at]]);
  }
}
