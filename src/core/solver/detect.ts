import { InputError } from '../input-error';
import type { Tier } from '../language/description';
import { LANGUAGE_IDS, LANGUAGES, type LanguageId } from '../language/languages';
import type { LoadLanguage } from '../language/model/model-loader';
import type { Answer } from './answer';
import { solveIn, type Puzzle } from './solve';

/** Pauses whenever it may have a better answer, with a function that writes that answer out. */
export type Solving = AsyncGenerator<() => Answer, Answer, void>;

const [FIRST, ...OTHERS] = LANGUAGE_IDS;
/** The share of a whole search that tells whether a language is worth one. */
const GLANCE_EFFORT = 0.07;
/**
 * The best English reading of a foreign message falls further short of prose than this, in ln p a
 * letter, less a surplus for what a key can fit by chance.
 */
const FOREIGN = { words: { shortfall: 1.15, surplus: 12 }, none: { shortfall: 0.55, surplus: 3 } };
/** What a full model and a whole search may add to a glance. */
const GLANCE_ALLOWANCE = { aLetter: 0.25, atLeast: 8 };
/** How much of that may set one glance ahead of another. */
const UNEVEN_SHARE = 0.5;
const MOST_CONTENDERS = 3;
/** A language whose reading is within this of the best is named as a rival. */
const RIVAL_MARGIN = 4;

const standing = ({ score, language }: Answer): number => score + LANGUAGES[language.id].logPrior;
const ranked = (answers: Answer[]): Answer[] =>
  answers.toSorted((a, b) => standing(b) - standing(a));

/** Whether no other language could read the message better. */
const isBeyondRivals = ({ score, judgedLetters, spacing }: Answer): boolean =>
  score >
  (LANGUAGES[FIRST].proseLogp - FOREIGN[spacing].shortfall) * judgedLetters +
    FOREIGN[spacing].surplus;

/** The languages whose glance came near enough to the best reading so far, likeliest first. */
function contenders(glances: Answer[], first: Answer | undefined): LanguageId[] {
  const bestGlance = Math.max(...glances.map(standing));
  const allowance = ({ judgedLetters }: Answer): number =>
    Math.max(GLANCE_ALLOWANCE.atLeast, GLANCE_ALLOWANCE.aLetter * judgedLetters);
  return ranked(glances)
    .filter((glance) => !first || standing(glance) + allowance(glance) >= standing(first))
    .filter((glance) => standing(glance) + UNEVEN_SHARE * allowance(glance) >= bestGlance)
    .slice(0, MOST_CONTENDERS)
    .map(({ language }) => language.id);
}

function verdict(answers: Answer[]): Answer {
  const [best, ...rest] = ranked(answers);
  // Nonsense is no better for being foreign.
  if (best.plausibility === 'poor')
    return answers.find(({ language }) => language.id === FIRST) ?? best;
  const rivals = rest.filter(
    (rival) =>
      standing(rival) > standing(best) - RIVAL_MARGIN &&
      rival.symbols.some(({ symbol }) => rival.best.key[symbol] !== best.best.key[symbol]),
  );
  return {
    ...best,
    rivals: rivals.map(({ language: { id, name }, best: { text } }) => ({ id, name, text })),
  };
}

/**
 * Solves in the language that is given, or else in the one that reads best. The first language is
 * searched in full. Unless that is convincing, the others get a glance with their quick models, and
 * the nearest a search with their full ones.
 */
export async function* solve(puzzle: Puzzle, load: LoadLanguage): Solving {
  if (puzzle.language) return yield* solveIn(await load(puzzle.language, 'full'), puzzle);
  const refusals: InputError[] = [];
  const answers: Answer[] = [];

  /** A language may refuse a message or a clue that another, with more letters, takes. */
  async function* attempt(
    id: LanguageId,
    tier: Tier,
    into: Answer[],
  ): AsyncGenerator<() => Answer> {
    try {
      const steps = solveIn(await load(id, tier), puzzle, tier === 'full' ? 1 : GLANCE_EFFORT);
      for (let step = steps.next(); ; step = steps.next()) {
        if (step.done) return into.push(step.value);
        yield answers.length > 0 ? (): Answer => verdict([...answers, ...glances]) : step.value;
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
    }
  }

  const glances: Answer[] = [];
  yield* attempt(FIRST, 'full', answers);
  if (answers.some(isBeyondRivals)) return answers[0];
  for (const id of OTHERS) yield* attempt(id, 'quick', glances);
  for (const id of contenders(glances, answers[0])) yield* attempt(id, 'full', answers);
  if (answers.length === 0) throw refusals[0];
  return verdict(answers);
}

export async function solved(solving: Solving): Promise<Answer> {
  for (;;) {
    const step = await solving.next();
    if (step.done) return step.value;
  }
}
