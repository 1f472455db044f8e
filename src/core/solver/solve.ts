import { maxBy } from '../arrays';
import { InputError } from '../input-error';
import type { Language } from '../language/language';
import {
  symbolsIn,
  type Message,
  type Spacing,
  type SymbolKind,
  type Writing,
} from '../message/message';
import { readMessage } from '../message/read-message';
import { possibleSpacings, unspacedLogp } from '../message/spacing';
import { weigh, type Answer } from './answer';
import { applyClues, type Constraints } from '../message/clues';
import { excerpt } from '../message/excerpt';
import { keywordKeys, looksLikeKeyword, simpleKeys, type NamedKey } from './named-keys';
import { agreesWith, type PartialKey } from '../cipher/partial-key';
import { plausibilityOf } from './verdict/plausibility';
import type { Search } from './search/search';
import { searchUnspaced } from './search/unspaced';
import { searchWords } from './search/words';
import { LATIN } from '../language/alphabet';
import type { LanguageId } from '../language/languages';
import { NONE } from '../language/lexicon/word-trie';
import { wordFinder } from '../language/word-finder';
import { writeOut } from '../language/write-out';

export interface Puzzle {
  text: string;
  clues: readonly string[];
  /** Detected if left out. */
  language?: LanguageId;
  kind?: SymbolKind;
  spacing?: Spacing;
}

/** The search under one guess at the spacing. */
interface Attempt extends Search, Constraints {
  spacing: Spacing;
  sample: Message;
}

const SEARCHES = { words: searchWords, none: searchUnspaced };
/** A few placements of a clue share the usual work twice over, as each is an easier puzzle. */
const CLUE_EFFORT = 2;

function startAttempts(language: Language, message: Message, puzzle: Puzzle): Attempt[] {
  const sample = excerpt(message);
  const spacings = puzzle.spacing ? [puzzle.spacing] : possibleSpacings(message);
  const refusals: InputError[] = [];
  const attempts = spacings.flatMap((spacing): Attempt[] => {
    try {
      const constraints = applyClues(puzzle.clues, message, spacing, language.letterShares);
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

function addNamed({ pool, starts }: Attempt, keys: NamedKey[]): void {
  const obeysClues = ({ key }: NamedKey): boolean => starts.some((start) => agreesWith(start, key));
  for (const named of keys.filter(obeysClues)) pool.addNamed(named);
}

const scoreOf = ({ pool, spacing, sample }: Attempt): number =>
  (pool.best?.score ?? -Infinity) + (spacing === 'none' ? unspacedLogp(sample) : 0);

function answerFrom(language: Language, message: Message, attempts: Attempt[]): Answer {
  const attempt = maxBy(attempts, scoreOf);
  const { spacing, pool, pinned, sample } = attempt;
  const readings = pool.ranked();
  const [{ key, name }] = readings;
  const findWords = wordFinder(language, message, spacing);
  const bestWords = findWords(key);
  // Dividing a long message into words is slow, and its runners-up differ too little to need it.
  const sharedWords = sample !== message && bestWords.map((word) => ({ ...word, id: NONE }));
  const write = (reading: PartialKey): Writing => {
    const words = reading === key ? bestWords : sharedWords || findWords(reading);
    return writeOut(language, message, spacing, reading, words);
  };
  const plausibility = plausibilityOf(readings[0], sample.symbols.length, language);
  const hasKeyword =
    plausibility === 'good' &&
    message.kind !== 'symbols' &&
    looksLikeKeyword(key, symbolsIn(message.symbols));
  return {
    message,
    spacing,
    keyName: plausibility === 'poor' ? null : (name ?? (hasKeyword ? 'Keyword alphabet' : null)),
    plausibility,
    score: scoreOf(attempt),
    judgedLetters: sample.symbols.length,
    rivals: [],
    language: { id: language.id, name: language.name, letterShares: language.letterShares },
    ...weigh(message, { readings, pinned, plausibility, write }),
  };
}

/**
 * Pauses whenever it may have a better answer, with a function that writes that answer out.
 * `effort` is a share of the usual work. The same puzzle always gives the same answer.
 */
export function* solveIn(
  language: Language,
  puzzle: Puzzle,
  effort: number = 1,
): Generator<() => Answer, Answer, void> {
  const message = readMessage(puzzle.text, language.alphabet, puzzle.kind);
  const attempts = startAttempts(language, message, puzzle);
  const answer = (): Answer => answerFrom(language, message, attempts);
  const isOrdered =
    message.kind !== 'symbols' && message.names.slice(0, LATIN.length).every(Boolean);
  for (const attempt of attempts) {
    if (isOrdered) addNamed(attempt, simpleKeys(message));
    const share = effort * Math.min(1, CLUE_EFFORT / attempt.starts.length);
    for (const start of attempt.starts) {
      for (const _pause of attempt.run(start, share)) yield answer;
    }
    const { best } = attempt.pool;
    if (!isOrdered || !best || best.name) continue;
    addNamed(attempt, keywordKeys(language.lexicon, best.key, symbolsIn(message.symbols)));
  }
  return answer();
}
