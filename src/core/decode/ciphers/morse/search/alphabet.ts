import { createRandom } from '../../../../random';
import { annealing, coolingFor } from '../../../search/anneal';
import { effortAt, shareFor } from '../../../search/effort';
import type { SearchContext } from '../../keyed/scheme';
import { randomKey } from '../../substitution/key';
import { MARKS_A_LETTER } from '../likelihood';
import { logKeyCount } from '../system';
import type { Attack, Target } from './attack';
import { evidenceIn } from './evidence';
import { headOf, keywordKeys, LONGEST_HEAD, MISSED_KEY_LOGP, priorOf } from './keyed-alphabets';
import { StreamReader } from './reader';
import { editHead, HeadWalker, swapLetters } from './walker';

/** For each unit of effort: the keywords that are tried, and those that are handed on. */
const WORK = { keywords: 40_000, finalists: 3 };
/** Of one cycle of annealing on a short text. */
const STEPS = { mending: 1_500, head: 25_000, alphabet: 60_000 };
/** For each letter, with its share of the word breaks. No wrong key scores so much. */
const READABLE_LOGP = -3;
const COST = { keywords: 1, annealing: 8 };

/** Keywords, and heads like the best of them. Annealing from scratch is slow and often fails, so the user must name the kind. */
function* search(
  { system, sample, isChosen }: Target,
  { language, depth, best }: SearchContext,
): ReturnType<Attack['search']> {
  const reader = new StreamReader(system, sample, language.letterNgrams);
  const effort = effortAt(depth);
  const keywords = keywordKeys(reader, language.lexicon, {
    // The first two depths have lexicons of their own.
    first: depth > 1 ? WORK.keywords * depth ** 2 : 0,
    end: WORK.keywords * effort,
    count: WORK.finalists * effort,
  });
  // The plain alphabet is tried too, so that there is always a key to show.
  yield [...keywords, system.readKey('a')];

  const random = createRandom(depth, system.name);
  const letters = (sample.length * system.width) / MARKS_A_LETTER;
  function* cool(
    head: number[],
    move: typeof editHead,
    logKeys: number,
    steps: number,
  ): ReturnType<Attack['search']> {
    const cycle = coolingFor(letters, logKeys, steps * Math.sqrt(shareFor(letters)));
    for (const { key } of annealing(new HeadWalker(head, move, reader, random), cycle, random))
      yield [key];
  }
  for (const near of [...keywords.slice(0, 1), ...(best ? [best] : [])])
    yield* cool(headOf(near).slice(0, LONGEST_HEAD), editHead, logKeyCount(system), STEPS.mending);
  const isSolved = best && reader.logp(best) > READABLE_LOGP * letters;
  for (let round = 0; isChosen && !isSolved && round < 2 ** depth - 1; round++) {
    yield* cool([], editHead, -MISSED_KEY_LOGP, STEPS.head);
    yield* cool([...randomKey(random)], swapLetters, logKeyCount(system), STEPS.alphabet);
  }
}

export const attackOnAlphabet = (target: Target): Attack => ({
  keyLogp: MISSED_KEY_LOGP,
  cost: target.isChosen ? COST.annealing : COST.keywords,
  evidence: evidenceIn(target.symbols, target.quick.lexicon),
  prior: (key, { lexicon }) => priorOf(key, lexicon),
  search: (context) => search(target, context),
});
