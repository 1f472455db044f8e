import { maxBy } from '../arrays';
import { InputError } from '../input-error';
import type { Language } from '../language/language';
import { symbolsIn, type Message, type Spacing, type SymbolKind } from '../message/message';
import { readMessage } from '../message/read-message';
import { gapsBetweenWords, possibleSpacings, unspacedLogp } from '../message/spacing';
import { weigh, type Answer } from './answer';
import { applyClues, type Constraints } from '../message/clues';
import { excerpt } from '../message/excerpt';
import { keywordKeys, looksLikeKeyword, simpleKeys, type NamedKey } from './named-keys';
import { agreesWith, type PartialKey } from '../cipher/partial-key';
import { plausibilityOf } from './plausibility';
import type { Search } from './search';
import { searchUnspaced } from './search-unspaced';
import { searchWords } from './search-words';
import { Segmenter } from '../language/segmenter';

export interface Puzzle {
  text: string;
  clues: readonly string[];
  /** Detected if left out. */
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

function answerFrom(language: Language, message: Message, attempts: Attempt[]): Answer {
  const { spacing, pool, pinned, sample } = maxBy(
    attempts.filter((attempt) => attempt.pool.best),
    (attempt) =>
      (attempt.pool.best?.score ?? 0) +
      (attempt.spacing === 'none' ? unspacedLogp(attempt.sample) : 0),
  );
  const readings = pool.ranked();
  const [{ key, name }] = readings;
  const segmenter = spacing === 'none' && new Segmenter(language, message);
  const gapsFor = (reading: PartialKey): string[] =>
    segmenter ? gapsBetweenWords(message, segmenter.words(reading)) : message.gaps;
  // Dividing a long message into words is slow, and its runners-up differ too little to need it.
  const sharedGaps = sample !== message && gapsFor(key);
  const plausibility = plausibilityOf(readings[0], sample.symbols.length);
  const hasKeyword =
    plausibility === 'good' &&
    message.kind !== 'symbols' &&
    looksLikeKeyword(key, symbolsIn(message.symbols));
  return {
    message,
    spacing,
    keyName: plausibility === 'poor' ? null : (name ?? (hasKeyword ? 'Keyword alphabet' : null)),
    plausibility,
    language: { name: language.name, letterShares: language.letterShares },
    ...weigh(message, {
      readings,
      pinned,
      plausibility,
      gapsFor: (reading) => sharedGaps || gapsFor(reading),
    }),
  };
}

/**
 * Pauses whenever it may have a better answer, with a function that writes that answer out.
 * The same puzzle always gives the same answer.
 */
export function* solve(language: Language, puzzle: Puzzle): Generator<() => Answer, Answer, void> {
  const message = readMessage(puzzle.text, puzzle.kind);
  const attempts = startAttempts(language, message, puzzle);
  const answer = (): Answer => answerFrom(language, message, attempts);
  const isOrdered = message.kind !== 'symbols' && message.names.every(Boolean);
  for (const attempt of attempts) {
    if (isOrdered) addNamed(attempt, simpleKeys(message));
    const effort = Math.min(1, CLUE_EFFORT / attempt.starts.length);
    for (const start of attempt.starts) {
      for (const _pause of attempt.run(start, effort)) yield answer;
    }
    const { best } = attempt.pool;
    if (!isOrdered || !best || best.name) continue;
    addNamed(attempt, keywordKeys(language.lexicon, best.key, symbolsIn(message.symbols)));
  }
  return answer();
}
