import { isCode, isKeyed } from '../../../core/decode/ciphers/stage';
import { fold, LETTERS } from '../../../core/decode/language/alphabet';
import { shownName } from '../../../core/decode/message/message';
import type { Answer } from '../../../core/decode/solver/answer';
import type { Decipherment } from '../../../core/decode/solver/answer/decipherment';
import type { Work } from './sheets';

const LEAST_WEIGHT = 0.01;

export interface OtherReading {
  reading: Answer['alternatives'][number];
  /** The settings under which it is the best answer. Left out if there are none. */
  selection?: Work;
}

/** Pins each symbol that tells the reading from a likelier one. */
function pinsFor(
  { message, symbols }: Answer,
  { key }: Decipherment,
  likelier: Decipherment[],
): string[] {
  return symbols
    .filter(({ symbol }) => likelier.some((other) => other.key[symbol] !== key[symbol]))
    .map(({ symbol }) => `${shownName(message, symbol)}=${LETTERS[key[symbol]]}`);
}

/** As much of a reading as settings can say. They name one code and one key, the outermost of each. */
function settingsOf({ stages, language, plainSpans }: Decipherment): Work {
  const keyed = stages.find(isKeyed);
  const [code] = stages.slice(0, 1).filter(isCode);
  return {
    language,
    reading: code?.name ?? (plainSpans.length > 0 ? 'substitution' : 'whole'),
    ...(keyed && { cipher: keyed.name, key: keyed.key }),
    ...(stages.some(({ name }) => name === 'spacing') && { spacing: 'none' }),
  };
}

/** Whether the solver could still reach the other reading under these settings. */
function allows({ language, reading, cipher, key }: Work, other: Decipherment): boolean {
  const own = settingsOf(other);
  // "No code" leaves open whether any of the paste is plain.
  const isRead = own.reading === reading || (reading === 'substitution' && own.reading === 'whole');
  return (
    own.language === language && isRead && (!cipher || (own.cipher === cipher && own.key === key))
  );
}

/**
 * A key that has no written form, as for numbers or Spanish's 27 letters, in pairs such as "X=e". They are
 * read off the best reading's symbols, so there are none unless the two have the same stages.
 */
function pairsFor({ message, symbols, best }: Answer, reading: Decipherment): string | undefined {
  const shapeOf = ({ stages, letters }: Decipherment): string =>
    [letters.length, ...stages.map(({ name }) => name)].join();
  if (symbols.length === 0 || shapeOf(reading) !== shapeOf(best)) return undefined;
  const letterOf = (symbol: number): string =>
    fold(reading.letters[message.symbols.indexOf(symbol)], LETTERS);
  return symbols.map(({ symbol }) => `${shownName(message, symbol)}=${letterOf(symbol)}`).join(' ');
}

function settingsFor(
  answer: Answer,
  reading: Decipherment,
  likelier: Decipherment[],
): Work | undefined {
  if (reading.stages.filter(isKeyed).length > 1) return undefined;
  const settings = settingsOf(reading);
  if (settings.cipher) {
    settings.key ??= pairsFor(answer, reading);
    if (!settings.key) return undefined;
  }
  return likelier.some((other) => allows(settings, other)) ? undefined : settings;
}

/** The runners-up that are worth showing, likeliest first. Other digits are shown by the answer. `clues` are those in force. */
export function otherReadings(answer: Answer, clues: string[]): OtherReading[] {
  const { best, alternatives, symbols } = answer;
  return alternatives
    .filter(({ weight, digitKey }) => weight >= LEAST_WEIGHT && !digitKey)
    .map((reading) => {
      const ahead = alternatives
        .slice(0, alternatives.indexOf(reading))
        .filter(({ digitKey }) => !digitKey);
      if (reading.differsInKeyOnly && symbols.length > 0) {
        const likelier = [best, ...ahead.filter(({ differsInKeyOnly }) => differsInKeyOnly)];
        const clue = [...new Set([...clues, ...pinsFor(answer, reading, likelier)])];
        return { reading, selection: { clue } };
      }
      const settings = settingsFor(answer, reading, [best, ...ahead]);
      // With the clues in it, Undo counts the edit among those of the uncovered page.
      return { reading, selection: settings && { ...settings, clue: clues } };
    });
}
