import { LANGUAGE_IDS } from '../language/languages';
import type { LoadLanguage } from '../language/model/model-loader';
import { checkMessageLength } from '../limits';
import { answerOf, type Answer } from './answer';
import { Inquiry } from './inquiry';
import { ranked, unsolved } from './verdict/choose';
import { isBase64, otherCipher } from './verdict/other-ciphers';
import { waysOf } from './ways';
import { marksLogp } from './ways/plain-logp';
import type { Puzzle, Way } from './ways/way';

/** Pauses whenever it may have a better answer, with a function that writes that answer out. */
export type Solving = AsyncGenerator<() => Answer, Answer, void>;

const [FIRST, ...OTHERS] = LANGUAGE_IDS;
const GLANCES_A_LANGUAGE = 2;

/** The way without a code comes second at worst, however many codes happen to fit. */
function worthAGlance(ways: Way[]): Way[] {
  const keyed = ways.filter((way) => way.keyed !== 'never' && !way.isHunch);
  const bare = keyed.filter(({ description }) => !description).slice(0, 1);
  return [...new Set([...keyed.slice(0, 1), ...bare, ...keyed])];
}

/**
 * Solves in the way and the language that read best, of those that the user allows. The first language
 * is searched in full. Unless that is convincing, the others get a glance with their quick models, and
 * the nearest a search with their full ones.
 */
export async function* solve(puzzle: Puzzle, load: LoadLanguage): Solving {
  checkMessageLength(puzzle.text);
  const inquiry = new Inquiry();
  const first = await load(puzzle.language ?? FIRST, 'full');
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
    for (const id of OTHERS) {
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
