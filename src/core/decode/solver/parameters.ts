import type { Tier } from '../language/description';
import type { Spacing } from '../message/message';
import FITTED from './parameters.json' with { type: 'json' };

/** An amount of ln p that depends on the number of letters n: `slope × n + intercept`. */
export interface Line {
  slope: number;
  intercept: number;
}

export const valueAt = ({ slope, intercept }: Line, letters: number): number =>
  slope * letters + intercept;

/** What sets the bound on a step of the search. See `schedule/upper-bound.ts`. */
export interface Bounds {
  /** Measured from what prose scores. A step is skipped once some reading has scored more. */
  ceilings: Record<'parse' | 'foreign' | 'fallback' | 'wide' | 'widest' | 'loose', Line>;
  /** How far a hypothesis may be behind the best reading, and still win after a step. */
  allowances: Record<'narrow' | 'wide' | 'widest' | 'loose', Line>;
}

/** What turns scores into the probability that an answer is right. See `confidence/probability.ts`. */
export interface Calibration {
  temperature: number;
  /** Added to the score of "these are random symbols". */
  chanceLogp: number;
  /** The score of a true reading that the search has missed, measured from what prose scores. */
  missed: Line;
}

/** What the parts of a paste cost, as ln p. These are set by hand. See `hypotheses/`. */
export interface PasteParameters {
  /** For each span of plain text, besides its words. */
  span: number;
  /** For each hyphen: that it stands inside a word, as in "co-operate", and not between two. */
  joinedHyphens: number;
  /**
   * For each pair of a printed clue; that a clue or a key is given the other way round, or is not true; and
   * that a worked example has the puzzle's own key.
   */
  hints: Record<'pair' | 'turnedRound' | 'wrong' | 'sameKey', number>;
  /** For each letter of an enciphered word, and for its end. */
  cipherWord: Record<'letter' | 'end', number>;
  /** For passing between plain text and cipher, by what stands between them. */
  switches: Record<'line' | 'mark' | 'space' | 'changeOfCase', number>;
  /**
   * Floors on the log odds of plain text against cipher: for one word, which may be a name; for a run
   * with no letters; and for a heading or signature, if it is to be tried as plain.
   */
  evidence: Record<'word' | 'noLetters' | 'edge', number>;
}

/**
 * The work for one paste, in the units of `PASSES`: on steps with fitted bounds, on the others, and on those
 * if the paste shows clear signs of their hypothesis. No pass goes deeper than `depth`.
 */
type Budgets = Record<'fitted' | 'other' | 'clearSigns' | 'depth', number>;

/** Every prior, allowance and threshold of the solver. */
export interface Parameters {
  paste: PasteParameters;

  /** What `npm run tune` fits. */
  bounds: Record<Spacing, Bounds>;
  /** A probe has a weaker model than a full search, and misses more. */
  calibration: Record<Spacing, Record<Tier, Calibration>>;
  /** ln of the odds on each other language, against the first. */
  foreignLogPrior: number;
  /** The quick model's best key is final once it has this share of the weight. */
  finalShare: number;

  /** The order of the search. See `schedule/screening.ts`. */
  screening: {
    /** For a hypothesis that has no fitted bounds. Measured from what prose scores, like the other ceilings. */
    ceiling: Line;
    /** What such a hypothesis is expected to pay for its key, at most: as much as a common keyword. */
    keywordLogp: number;
    /** The odds on a hypothesis fall as this power of how far its cheap test is behind the best. */
    tailWeight: number;
    /** ln of the odds that a paste is in one of the other languages. */
    foreignLogOdds: number;
    /** For each letter. A reading so far below random symbols gains nothing by being the best so far. */
    hopelessLogp: number;
    /** Once a reading is good, a step with longer odds than these is not taken. */
    longShotLogOdds: number;
    /** A cheap probe with at least this prior runs before any dear search, whatever its cheap test says. */
    plainLogPrior: number;
    /** With so much evidence for a kind, a paste is said to look like it. With as much against, it gets only a cheap probe. */
    clearEvidence: number;
  };
  budgets: Budgets;
  /** For "Search harder". */
  harderBudgets: Budgets;
  /** What it costs to cut a message, as −ln p. See `parts/`. */
  parts: {
    /** For a stretch that does not read, for each of its letters, and for reading on after it. */
    unread: number;
    unreadLetter: number;
    resume: number;
    /** For a slip or a change of key, and how much less that is at a line break or a full stop. */
    change: number;
    atBreak: number;
    /** The share of its key's cost that a part pays. Letter n-grams see only so much of what words would. */
    keyShare: number;
    /** For the search of each part. */
    budgets: Budgets;
  };
  /** What is a choice, and so is not fitted. */
  choices: {
    /** An answer counts as right if no more than this share of its letters is wrong. */
    wrongShare: number;
    /** The least probability of a good answer, and of a weak one. */
    good: number;
    weak: number;
    /** The least weight of a letter that is shown as sure. */
    sure: number;
    /** Against prose, the least ln p for each letter of a doubtful reading that is still shown. */
    readableLogp: number;
    /** ln of the odds that a paste is no message at all. */
    nonsenseLogPrior: number;
    /** ln of the odds that the writer misspells many words, and the fewest letters that can show it. */
    looseLogPrior: number;
    fewestLooseLetters: number;
  };
}

export const PARAMETERS: Parameters = FITTED;
