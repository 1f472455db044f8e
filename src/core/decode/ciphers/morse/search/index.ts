import { createRandom } from '../../../../random';
import type { Language } from '../../../language/language';
import { anneal, coolingFor } from '../../../search/anneal';
import { effortAt, shareFor, type Depth } from '../../../search/effort';
import type { Scheme, SearchContext } from '../../keyed/scheme';
import { choiceScorer, MARKS_A_LETTER } from '../likelihood';
import { logKeyCount, UNUSED, type MorseSystem } from '../system';
import { searchAnyKey, completed } from './any-key';
import { evidenceIn } from './evidence';
import {
  headOf,
  HeadWalker,
  keywordKeys,
  LONGEST_HEAD,
  MISSED_KEY_LOGP,
  priorOf,
} from './keyed-alphabets';
import { StreamReader } from './reader';

/** The part of a scheme that depends on how its keys are sought. */
export type Attack = Pick<Scheme, 'keyLogp' | 'cost' | 'evidence' | 'prior' | 'search'>;

/** For each unit of effort: the beam's width, the keywords tried, the steps of annealing, and the keys handed on. */
const WORK = { width: 600, keywords: 25_000, steps: 1_500, finalists: 3 };
const COST = { digits: 0.6, alphabet: 1 };

const beamAt = (reader: StreamReader, depth: Depth): ReturnType<typeof searchAnyKey> =>
  searchAnyKey(reader, WORK.width * effortAt(depth), WORK.finalists * effortAt(depth));

/** There are so few keys of digits that the probe is itself the cheap test. `all` are the message's symbols. */
export function attackOnDigits(
  system: MorseSystem,
  sample: Uint8Array,
  all: Uint8Array,
  quick: Language,
): Attack {
  const keyLogp = -logKeyCount(system);
  const reader = new StreamReader(system, sample, quick.letterNgrams);
  const probing = beamAt(reader, 0);
  let probe = probing.next();
  while (!probe.done) probe = probing.next();
  const [likeliest] = probe.value;
  const logp = keyLogp + reader.logp(likeliest) + choiceScorer(system, sample)(likeliest);
  const whole = (key: Uint8Array): Uint8Array =>
    system.isOneToOne
      ? completed(key)
      : key.map((mark, digit) => (mark === UNUSED && all.includes(digit) ? 0 : mark));
  return {
    keyLogp,
    cost: COST.digits,
    evidence: logp + sample.length * Math.log(system.symbols.length),
    prior: () => ({ keyLogp }),
    *search({ language, depth }): ReturnType<Scheme['search']> {
      yield (yield* beamAt(new StreamReader(system, sample, language.letterNgrams), depth)).map(
        whole,
      );
    },
  };
}

/** Keywords, then heads like the best of them, and after the probe any alphabet. */
function* searchAlphabets(
  system: MorseSystem,
  sample: Uint8Array,
  { language, depth, best }: SearchContext,
): ReturnType<Scheme['search']> {
  const reader = new StreamReader(system, sample, language.letterNgrams);
  const effort = effortAt(depth);
  const first = depth > 1 ? WORK.keywords * depth ** 2 : 0;
  const keywords = keywordKeys(reader, language.lexicon, {
    first,
    end: WORK.keywords * effort,
    count: WORK.finalists * effort,
  });
  // The plain alphabet is tried too, so that there is always a key to show.
  yield [...keywords, system.readKey('a')];

  const random = createRandom(depth, 'fractionated-morse');
  const letters = (sample.length * system.width) / MARKS_A_LETTER;
  const cycle = coolingFor(
    letters,
    logKeyCount(system),
    WORK.steps * (depth + 1) * Math.sqrt(shareFor(letters)),
  );
  const starts = [...keywords, ...(best && depth > 0 ? [best, best] : [])].slice(0, depth + 1);
  for (const start of starts)
    yield [
      anneal(new HeadWalker(headOf(start).slice(0, LONGEST_HEAD), reader, random), cycle, random),
    ];

  if (depth > 0) yield (yield* beamAt(reader, depth)).map(completed);
}

export const attackOnAlphabet = (
  system: MorseSystem,
  sample: Uint8Array,
  all: Uint8Array,
  quick: Language,
): Attack => ({
  keyLogp: MISSED_KEY_LOGP,
  cost: COST.alphabet,
  evidence: evidenceIn(all, quick.lexicon),
  prior: (key, { lexicon }) => priorOf(key, lexicon),
  search: (context) => searchAlphabets(system, sample, context),
});
