import { InputError } from '../input-error';
import type { Language } from '../language/language';
import { LANGUAGES } from '../language/languages';
import { looselySpelt } from '../language/misspelling';
import { answerOf, type Answer, type Candidate } from './answer';
import { solveIn } from './solve';
import { choose, ranked } from './verdict/choose';
import type { Plausibility } from './verdict/plausibility';
import type { Way } from './hypotheses/parse';

type Steps<Result = void> = Generator<() => Answer, Result, void>;

/** A glance, and the standing that a whole search in its way and language might reach. */
interface Lead {
  glance: Candidate;
  reach: number;
}

/** The share of a whole search that tells whether a way or a language is worth one. */
const GLANCE_EFFORT = 0.07;
const MOST_GLANCES = 6;
const SHORT_CHARACTERS = 40;
/**
 * The best reading in a wrong language or a wrong way falls further short of prose than this, in ln p
 * a letter, less a surplus for what a key can fit by chance.
 */
const WRONG = { words: { shortfall: 1.05, surplus: 11 }, none: { shortfall: 0.55, surplus: 3 } };
/** What a full model and a whole search may add to a glance. */
const GLANCE_ALLOWANCE = { aLetter: 0.25, atLeast: 8 };
/** How much of that a whole search alone may add, which is also what may set one glance ahead of another. */
const SEARCH_SHARE = 0.5;
const MOST_CONTENDERS = 3;
/**
 * For the nearest of them, by the verdict that would otherwise stand. Nonsense that was searched in
 * full can outscore a glance at the truth, and a glance undervalues everyday phrases.
 */
const FURTHER_REACH: Record<Plausibility, number> = { good: 12, weak: 0, poor: Infinity };
/** A reading so far short of prose, in ln p a letter, may be misspelt, or foreign. A few letters could be anything. */
const ODD_SHORTFALL = 0.45;
const FEWEST_FOR_FOREIGN = 28;
const FEWEST_FOR_MISSPELLING = 45;
const MOST_FOR_MISSPELLING = 400;
const MISSPELT_LOGP = -8;

const isConvincing = ({ score, judgedLetters, spacing, language }: Candidate): boolean =>
  score >
  (LANGUAGES[language.id].proseLogp - WRONG[spacing].shortfall) * judgedLetters +
    WRONG[spacing].surplus;

const isOdd = ({ score, judgedLetters, language }: Candidate): boolean =>
  score < (LANGUAGES[language.id].proseLogp - ODD_SHORTFALL) * judgedLetters;

const allowance = ({ judgedLetters, message }: Candidate): number =>
  (Math.max(GLANCE_ALLOWANCE.atLeast, GLANCE_ALLOWANCE.aLetter * judgedLetters) *
    message.symbols.length) /
  judgedLetters;

/** All that has been tried on one paste. */
export class Inquiry {
  readonly answers: Candidate[] = [];
  readonly glances: Candidate[] = [];
  private readonly waiting: Lead[] = [];
  private readonly refusals = new Map<Way, InputError>();

  get best(): Candidate | undefined {
    return ranked(this.answers)[0];
  }

  get isSettled(): boolean {
    return this.best !== undefined && isConvincing(this.best);
  }

  /** The English lexicon knows enough foreign words to make a French sentence pass, though oddly. */
  get mayBeForeign(): boolean {
    const { best } = this;
    if (!best || !isConvincing(best)) return true;
    return (
      isOdd(best) && (best.plausibility === 'good' || best.judgedLetters >= FEWEST_FOR_FOREIGN)
    );
  }

  verdict(): Answer {
    if (this.answers.length > 0) return choose(this.answers, this.glances);
    // The plainest way's complaint is the one that the user will understand.
    const refusals = [...this.refusals];
    throw (refusals.findLast(([way]) => !way.description) ?? refusals[0])[1];
  }

  /** A way or a language may refuse a message or a clue that another takes. */
  *attempt(language: Language, way: Way, effort: number): Steps<Candidate[]> {
    try {
      const steps = solveIn(language, way, effort);
      for (let step = steps.next(); ; step = steps.next()) {
        if (step.done) return [step.value];
        const soFar = step.value;
        yield (): Answer => (this.answers.length > 0 ? this.verdict() : answerOf(soFar()));
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (effort > 0 || way.keyed === 'never')
        this.refusals.set(way, this.refusals.get(way) ?? error);
      return [];
    }
  }

  /** Quick looks at the first few ways that take the message, best first. */
  *glance(language: Language, ways: Way[], most: number): Steps<Candidate[]> {
    const found: Candidate[] = [];
    for (const way of ways) {
      if (found.length < most) found.push(...(yield* this.attempt(language, way, GLANCE_EFFORT)));
    }
    return ranked(found);
  }

  *namedKeys(language: Language, ways: Way[]): Steps<Candidate[]> {
    const found: Candidate[] = [];
    for (const way of ways) found.push(...(yield* this.attempt(language, way, 0)));
    return ranked(found);
  }

  /** Named keys where they may settle it, a whole search in the likeliest way, and a glance at the rest. */
  *search(language: Language, ways: Way[]): Steps {
    // A search tries them too. Only a short message needs them to be heard before it.
    const quick = ways.filter(
      (way) => way.keyed !== 'usually' || way.text.length < SHORT_CHARACTERS,
    );
    const [named] = yield* this.namedKeys(language, quick);
    const keyed = ways.filter((way) => way.keyed !== 'never');
    const queue = named && isConvincing(named) ? [...new Set([named.way, ...keyed])] : keyed;
    for (let found: Candidate[] = []; found.length === 0 && queue.length > 0;) {
      found = yield* this.attempt(language, queue.shift() as Way, 1);
      this.answers.push(...found);
    }
    if (named && !this.answers.some(({ way }) => way === named.way)) this.answers.push(named);

    for (const isFallback of [false, true]) {
      if (isFallback && this.isSettled) return;
      const rest = queue.filter((way) => way.isFallback === isFallback);
      const [glance] = yield* this.glance(language, rest, MOST_GLANCES);
      if (!glance) continue;
      const lead = {
        glance,
        reach: glance.standing + (isFallback ? 0 : SEARCH_SHARE * allowance(glance)),
      };
      // One that does not convince can wait, as another language may yet outdo it.
      if (!isConvincing(glance)) this.waiting.push(lead);
      else if (this.isWorthFollowing(lead)) yield* this.follow(language, lead);
    }
  }

  /** A code has to beat a whole search without it, not a glance. */
  isWorthFollowing({ glance, reach }: Lead): boolean {
    const { best } = this;
    if (!best || reach > best.standing) return true;
    return glance.language.id === best.language.id && glance.way.logp > best.way.logp;
  }

  *follow(language: Language, { glance }: Lead): Steps {
    this.answers.push(...(yield* this.attempt(language, glance.way, 1)));
  }

  /** Searches again, for a loose speller, if the best answer is in this language and reads oddly. */
  *respell(language: Language): Steps {
    const own = ranked(this.answers).find(
      (answer) => answer.language.id === language.id && !answer.way.isFallback,
    );
    if (
      !own ||
      (own !== this.best && this.isSettled) ||
      own.spacing === 'none' ||
      own.way.keyed === 'never'
    )
      return;
    // A long message settles its key in spite of any slips.
    if (
      !isOdd(own) ||
      own.judgedLetters < FEWEST_FOR_MISSPELLING ||
      own.message.symbols.length > MOST_FOR_MISSPELLING
    )
      return;
    const { description, logp } = own.way;
    const way = {
      ...own.way,
      description: description || 'Loosely spelt',
      logp: logp + MISSPELT_LOGP,
    };
    this.answers.push(...(yield* this.attempt(looselySpelt(language), way, 1)));
  }

  /** The ways that are waiting and the nearest glances at other languages, likeliest first. */
  leads(): Lead[] {
    const glances = ranked(this.glances);
    const furtherReach = FURTHER_REACH[this.best?.plausibility ?? 'weak'];
    const foreign = glances
      .filter((glance) => glance.standing + SEARCH_SHARE * allowance(glance) >= glances[0].standing)
      .slice(0, MOST_CONTENDERS)
      .map((glance, rank) => ({
        glance,
        reach: glance.standing + allowance(glance) + (rank === 0 ? furtherReach : 0),
      }));
    return [...this.waiting, ...foreign].toSorted((a, b) => b.glance.standing - a.glance.standing);
  }
}
