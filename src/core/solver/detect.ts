import { InputError } from '../input-error';
import { FIRST_LANGUAGE, OTHER_LANGUAGES, type LanguageId } from '../language/languages';
import type { LoadLanguage } from '../language/model/model-loader';
import { checkMessageLength } from '../limits';
import { answerOf, type Answer } from './answer';
import { Inquiry } from './inquiry';
import { ranked, unsolved } from './verdict/choose';
import { isBase64, otherCipher } from './verdict/other-ciphers';
import { waysOf } from './hypotheses/parses';
import { marksLogp } from './hypotheses/plain-logp';
import type { Puzzle, Way } from './hypotheses/parse';

/** Pauses whenever it may have a better answer, with a function that writes that answer out. */
export type Solving = AsyncGenerator<() => Answer, Answer, void>;

const GLANCES_A_LANGUAGE = 2;
const LONG_PASTE = 5_000;
const STRETCH = 1_000;

/** The way without a code comes second at worst, however many codes happen to fit. */
function worthAGlance(ways: Way[]): Way[] {
  const keyed = ways.filter((way) => way.keyed !== 'never' && !way.isFallback);
  const bare = keyed.filter(({ description }) => !description).slice(0, 1);
  return [...new Set([...keyed.slice(0, 1), ...bare, ...keyed])];
}

/** A long paste is slow to read in six more languages, so a stretch from its middle may narrow them down. */
async function otherLanguages(
  puzzle: Puzzle,
  load: LoadLanguage,
  readsWell: boolean,
): Promise<LanguageId[]> {
  if (puzzle.text.length < LONG_PASTE) return OTHER_LANGUAGES;
  const middle = Math.floor(puzzle.text.length / 2);
  const text = puzzle.text.slice(middle, middle + STRETCH).replace(/^\S{0,40}\s|\s\S{0,40}$/g, '');
  try {
    const { plausibility, language } = await solved(solve({ ...puzzle, text, clues: [] }, load));
    if (plausibility === 'poor') return OTHER_LANGUAGES;
    if (language.id !== FIRST_LANGUAGE) return [language.id];
    return readsWell ? [] : OTHER_LANGUAGES;
  } catch (error) {
    if (error instanceof InputError) return OTHER_LANGUAGES;
    throw error;
  }
}

/**
 * Solves in the way and the language that read best, of those that the user allows. The first language
 * is searched in full. Unless that is convincing, the others get a glance with their quick models, and
 * the nearest a search with their full ones.
 */
export async function* solve(puzzle: Puzzle, load: LoadLanguage): Solving {
  checkMessageLength(puzzle.text);
  const inquiry = new Inquiry();
  const first = await load(puzzle.language ?? FIRST_LANGUAGE, 'full');
  const ways = waysOf(puzzle, [first]);
  const mayBeOther = !puzzle.reading && puzzle.clues.length === 0;
  const bare = ways.filter(({ description }) => !description);

  const encoded = mayBeOther && bare.find(({ text }) => isBase64(text));
  if (encoded) {
    const [read] = yield* inquiry.attempt(first, { ...encoded, kind: 'letters' }, 0);
    return unsolved(read ? answerOf(read) : inquiry.verdict(), 'base64');
  }

  yield* inquiry.search(first, ways);
  if (inquiry.mayBeForeign && !puzzle.language) {
    const readsWell = inquiry.best?.plausibility === 'good';
    for (const id of await otherLanguages(puzzle, load, readsWell)) {
      const language = await load(id, 'quick');
      const own = waysOf(puzzle, [language, first]);
      const found = [
        ...(yield* inquiry.namedKeys(
          language,
          own.filter(({ description }) => description),
        )),
        ...(yield* inquiry.glance(language, worthAGlance(own), GLANCES_A_LANGUAGE)),
      ];
      inquiry.glances.push(...ranked(found).slice(0, GLANCES_A_LANGUAGE));
    }
  }
  for (const lead of inquiry.leads()) {
    if (inquiry.isWorthFollowing(lead))
      yield* inquiry.follow(await load(lead.glance.language.id, 'full'), lead);
  }

  const plain = inquiry.answers.find(({ way }) => bare.includes(way));
  if (mayBeOther && plain && !inquiry.isSettled) {
    const toBeat = (inquiry.best ?? plain).standing - plain.way.logp - marksLogp(plain.message);
    const other = otherCipher(first, plain.message, toBeat);
    if (other) return unsolved(answerOf(plain), other);
  }
  yield* inquiry.respell(first);
  return inquiry.verdict();
}

export async function solved(solving: Solving): Promise<Answer> {
  for (;;) {
    const step = await solving.next();
    if (step.done) return step.value;
  }
}
