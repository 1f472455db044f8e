import { sum } from '../../arrays';
import { logKeyCount } from '../../ciphers/substitution/key';
import type { Language } from '../../language/language';
import { wordFinder } from '../../language/plaintext';
import { writeOut } from '../../message/write-out';
import { applyClues } from '../../ciphers/substitution/clues';
import { excerpt } from '../../message/excerpt';
import { substitute, symbolsIn, type Message, type Spacing } from '../../message/message';
import { readCryptogram } from '../../message/cryptogram';
import { likeliestSpacing } from '../../message/spacing';
import { cipherWords } from '../../message/cipher-words';
import { endsSentence, proseWords } from '../../language/layout/tokens';
import { Cooling } from '../schedules/cooling';
import { LetterContextTally } from './letter-context';
import { Obeying } from './obeying';
import { layOut, symbolSet, wordPieces } from './pieces';
import { Remembering } from './remembering';
import type { Scorer, Subject, Tally } from './score';
import { WordContextTally } from './word-context';

/** What differs between a message with word breaks and one without. */
interface Method extends Pick<Scorer, 'pieces' | 'attach'> {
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
/** Nor does it steepen the score, so the temperature heeds only so many times the distinct words' letters. */
const MOST_REPETITION = 1.25;
const CONFIRMATIONS = 6;

const METHODS: Record<Spacing, (language: Language, sample: Message) => Method> = {
  words(language, sample) {
    const tokens = cipherWords(sample, proseWords(language));
    const pieces = wordPieces(tokens);
    const telling = Math.min(sample.symbols.length, MOST_REPETITION * pieces.symbols.length);
    return {
      pieces,
      length: sum(
        tokens.tokens.map(({ start, end, repeatShare }) =>
          repeatShare > 0 ? REPEAT_LETTERS : end - start,
        ),
      ),
      hot: 1.6 + telling / 30,
      cold: 1.1 + telling / 90,
      attach: (key) =>
        new WordContextTally(
          language,
          { ...tokens, endsSentence: endsSentence(sample) },
          pieces,
          key,
        ),
    };
  },
  none: (language, { symbols }) => ({
    pieces: layOut(
      Array.from(symbols, (symbol) => Uint8Array.of(symbol)),
      new Int32Array(symbols.length).fill(1),
    ),
    length: symbols.length,
    hot: 1 + symbols.length / 30,
    cold: 0.8 + symbols.length / 100,
    attach: (key) => new LetterContextTally(language, symbols, key),
  }),
};

/** Each word or letter is judged beside its neighbours, and the temperature falls. */
export function contextScorer(subject: Subject, language: Language): Scorer {
  const { clues } = subject;
  const message = readCryptogram(subject, language.alphabet);
  const spacing = subject.spacing ?? likeliestSpacing(message);
  const sample = excerpt(message);
  const { symbols } = sample;
  const { hot, cold, attach, pieces, length } = METHODS[spacing](language, sample);
  const placements = applyClues(clues, message, spacing, language.letterShares).starts;
  const convincing =
    (language.proseLogp - CONVINCING_SHORTFALL) * length + logKeyCount(symbolsIn(symbols).length);
  return {
    pieces,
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
        convincing,
        confirmations: CONFIRMATIONS,
      }),
    attach(key): Tally {
      const tally = new Remembering(attach(key), key, symbolSet(symbols));
      return clues.length > 0 ? new Obeying(tally, key, placements) : tally;
    },
  };
}
