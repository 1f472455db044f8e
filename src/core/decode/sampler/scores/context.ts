import { range, sum } from '../../../arrays';
import { logKeyCount } from '../../ciphers/substitution/key';
import { isSymbol } from '../../language/alphabet';
import type { Language } from '../../language/language';
import { wordFinder } from '../../language/plaintext';
import { writeOut } from '../../message/write-out';
import { applyClues } from '../../ciphers/substitution/clues';
import { excerpt } from '../../message/excerpt';
import { substitute, symbolsIn, type Message, type Spacing } from '../../message/message';
import { readCryptogram } from '../../message/cryptogram';
import { likeliestSpacing } from '../../message/spacing';
import { cipherWords } from '../../message/cipher-words';
import { proseWords } from '../../language/layout/tokens';
import { Cooling } from '../schedules/cooling';
import { ClueConstraint } from './clue-constraint';
import { layOut, symbolSet, wordUnits } from './units';
import { SwapCache } from './swap-cache';
import type { Scorer, Subject, IncrementalScore } from './score';
import { DecipheringScore } from './plaintext-score';
import { SpacedScore } from './spaced';
import { UnspacedScore } from './unspaced';

/** What differs between a message with word breaks and one without. */
interface Method extends Pick<Scorer, 'units' | 'attach'> {
  hot: number;
  cold: number;
  /** How many letters' worth of text the score judges. */
  length: number;
}

const COOLING_STEPS = 12_500;
/** A message seldom falls so far short of prose, in ln p a letter, once its key is paid for. */
const CONVINCING_SHORTFALL = 1.2;
/** A repeated word is cheap even if it is nonsense, so it counts as no more letters than this. */
const REPEAT_LETTERS = 2.3;
/** Repeats add little to a swap's gain, so the temperature counts at most so many times the distinct words' letters. */
const MOST_REPETITION = 1.25;
const CONFIRMATIONS = 6;

const METHODS: Record<Spacing, (language: Language, sample: Message) => Method> = {
  words(language, sample) {
    const tokens = cipherWords(sample, proseWords(language));
    const units = wordUnits(tokens);
    const places = tokens.tokens
      .filter(({ repeatShare }) => repeatShare === 0)
      .map(({ start }) => start);
    const effectiveLength = Math.min(sample.symbols.length, MOST_REPETITION * units.symbols.length);
    return {
      units,
      length: sum(
        tokens.tokens.map(({ start, end, repeatShare }) =>
          repeatShare > 0 ? REPEAT_LETTERS : end - start,
        ),
      ),
      hot: 1.6 + effectiveLength / 30,
      cold: 1.1 + effectiveLength / 90,
      attach: (key) =>
        new DecipheringScore(
          sample.symbols,
          places,
          key,
          (letters) => new SpacedScore(language, sample, letters),
        ),
    };
  },
  none(language, sample) {
    const { symbols } = sample;
    const places = range(symbols.length).filter((place) => isSymbol(symbols[place]));
    return {
      units: layOut(
        places.map((place) => Uint8Array.of(symbols[place])),
        new Int32Array(places.length).fill(1),
      ),
      length: symbols.length,
      hot: 1 + symbols.length / 30,
      cold: 0.8 + symbols.length / 100,
      attach: (key) =>
        new DecipheringScore(
          symbols,
          places,
          key,
          (letters) => new UnspacedScore(language, sample, letters),
        ),
    };
  },
};

/** Each word or letter is judged beside its neighbours, and the temperature falls. */
export function contextScorer(subject: Subject, language: Language): Scorer {
  const { clues } = subject;
  const message = readCryptogram(subject, language.alphabet);
  const spacing = subject.spacing ?? likeliestSpacing(message);
  const sample = excerpt(message);
  const { symbols } = sample;
  const { hot, cold, attach, units, length } = METHODS[spacing](language, sample);
  const placements = applyClues(clues, message, spacing, language.letterShares).starts;
  const targetScore =
    (language.proseLogp - CONVINCING_SHORTFALL) * length + logKeyCount(symbolsIn(symbols).length);
  return {
    units,
    message,
    spacing,
    lexicon: language.lexicon,
    placements,
    wordFinder(part) {
      const find = wordFinder(language, part, spacing);
      return (key) => find(substitute(part.symbols, key));
    },
    write: (part, key, words) =>
      writeOut(language, part, spacing, substitute(part.symbols, key), words),
    schedule: (_, steps) =>
      new Cooling({
        hot,
        cold,
        steps: Math.min(COOLING_STEPS, steps),
        targetScore,
        confirmations: CONFIRMATIONS,
      }),
    attach(key): IncrementalScore {
      const incremental = new SwapCache(attach(key), key, symbolSet(symbols));
      return clues.length > 0 ? new ClueConstraint(incremental, key, placements) : incremental;
    },
  };
}
