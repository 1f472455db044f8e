import { maxBy } from '../arrays';
import { logKeyCount } from '../ciphers/substitution/key';
import type { PartialKey } from '../ciphers/substitution/partial-key';
import { InputError } from '../input-error';
import { OPEN } from '../language/alphabet';
import type { Language } from '../language/language';
import { LANGUAGES } from '../language/languages';
import { NONE } from '../language/lexicon/word-trie';
import { wordFinder } from '../language/word-finder';
import { writeOut } from '../language/write-out';
import { applyClues, type Constraints } from '../ciphers/substitution/clues';
import { readCryptogram } from '../message/cryptogram';
import { excerpt } from '../message/excerpt';
import { symbolsIn, type Message, type Spacing } from '../message/message';
import { possibleSpacings, unspacedLogp } from '../message/spacing';
import { weigh, withPlainSpans, type Candidate, type Findings } from './answer';
import { keysLikeBest, simpleKeys } from '../ciphers/substitution/search/named-keys';
import type { Search } from '../ciphers/substitution/search/search';
import { searchUnspaced } from '../ciphers/substitution/search/unspaced';
import { searchWords } from '../ciphers/substitution/search/words';
import { judge } from './verdict/plausibility';
import { marksLogp } from './hypotheses/plain-logp';
import type { Way } from './hypotheses/parse';

/** The search under one guess at the spacing. */
interface Attempt extends Search, Constraints {
  spacing: Spacing;
  sample: Message;
}

const SEARCHES = { words: searchWords, none: searchUnspaced };
/** A few placements of a clue share the usual work twice over, as each is an easier puzzle. */
const CLUE_EFFORT = 2;

function startAttempts(language: Language, message: Message, way: Way): Attempt[] {
  const sample = excerpt(message);
  const spacings = way.spacing ? [way.spacing] : possibleSpacings(message);
  const refusals: InputError[] = [];
  const attempts = spacings.flatMap((spacing): Attempt[] => {
    try {
      const constraints = applyClues(way.clues, message, spacing, language.letterShares);
      return [{ spacing, sample, ...constraints, ...SEARCHES[spacing](language, sample) }];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (attempts.length === 0) throw refusals[0];
  return attempts;
}

const scoreOf = ({ pool, spacing, sample }: Attempt): number =>
  (pool.best?.score ?? -Infinity) + (spacing === 'none' ? unspacedLogp(sample) : 0);

/** Writes a message out under any key. */
function writer(
  language: Language,
  way: Way,
  message: Message,
  { spacing, sample }: Attempt,
  bestKey: PartialKey,
): Findings['write'] {
  const findWords = wordFinder(language, message, spacing);
  const bestWords = findWords(bestKey);
  // Dividing a long message into words is slow, and its runners-up differ too little to need it.
  const sharedWords = sample !== message && bestWords.map((word) => ({ ...word, id: NONE }));
  return (key) => {
    const words = key === bestKey ? bestWords : sharedWords || findWords(key);
    return withPlainSpans(writeOut(language, message, spacing, key, words), way.plainSpans);
  };
}

function candidateFrom(
  language: Language,
  way: Way,
  message: Message,
  attempts: Attempt[],
): Candidate {
  const attempt = maxBy(attempts, scoreOf);
  const { spacing, pool, pinned, sample } = attempt;
  const readings = pool.ranked();
  if (readings.length === 0)
    throw new InputError(`The clues do not fit this reading: ${way.description}.`);
  const [{ key, name, keyword, textLogp }] = readings;
  let made: Findings['write'] | undefined;
  const write: Findings['write'] = (reading) =>
    (made ??= writer(language, way, message, attempt, key))(reading);
  const symbols = symbolsIn(message.symbols);
  const { plausibility, doubt } = judge(readings, sample, spacing, language, {
    open: symbols.filter((symbol) => pinned[symbol] === OPEN),
    textOf: (reading: PartialKey) => write(reading).text,
  });
  const score = scoreOf(attempt);
  const leftOut = textLogp * (message.symbols.length / sample.symbols.length - 1);
  const costs =
    way.logp + LANGUAGES[language.id].logPrior + marksLogp(message) - logKeyCount(symbols.length);
  return {
    way,
    message,
    spacing,
    keyName: (plausibility !== 'poor' && name) || null,
    keyword: plausibility === 'poor' ? undefined : keyword,
    plausibility,
    doubt,
    score,
    judgedLetters: sample.symbols.length,
    standing: score + leftOut + costs,
    rivals: [],
    language: { id: language.id, name: language.name, letterShares: language.letterShares },
    writeOut: () => weigh(message, { readings, pinned, plausibility, write }),
  };
}

/**
 * Solves a paste in one language and one way. Pauses whenever it may have a better answer, with a
 * function that judges that answer. `effort` is a share of the usual work; with none, only named
 * keys are tried. The same puzzle always gives the same answer.
 */
export function* solveIn(
  language: Language,
  way: Way,
  effort: number = 1,
): Generator<() => Candidate, Candidate, void> {
  const message = readCryptogram(way, language.alphabet);
  const attempts = startAttempts(language, message, way);
  const candidate = (): Candidate => candidateFrom(language, way, message, attempts);
  for (const { pool, starts, run } of attempts) {
    for (const named of simpleKeys(language, message, way, starts)) pool.addNamed(named);
    if (effort === 0 || way.keyed === 'never') continue;
    for (const start of starts) {
      for (const _pause of run(start, effort * Math.min(1, CLUE_EFFORT / starts.length)))
        yield candidate;
    }
    if (effort === 1)
      for (const named of keysLikeBest(language, message, way, pool, starts)) pool.addNamed(named);
  }
  return candidate();
}
