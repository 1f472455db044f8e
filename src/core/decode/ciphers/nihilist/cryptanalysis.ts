import { memoize } from 'es-toolkit';
import { maxBy, range } from '../../../arrays';
import { InputError } from '../../../input-error';
import { fromCodes } from '../../language/alphabet';
import type { Language } from '../../language/language';
import type { Lexicon } from '../../language/lexicon/lexicon';
import { possibleSpacings } from '../../message/spacing';
import type { Ciphertext } from '../ciphertext';
import type { Cryptanalysis } from '../cryptanalysis';
import type { KeyProblem } from '../key-problem';
import { letterFitsOf } from '../keyed/letter-fits';
import { lettersLogp, priorOf as keywordPrior } from '../periodic/prior';
import { VIGENERE } from '../periodic/tableau';
import { priorOf, randomSquareLogp, writeSquare } from '../squares/prior';
import { SAMPLE_LENGTH, squareProblems, type SquareScheme } from '../squares/problems';
import { LETTERS_FOR, likeliestPeriods } from '../squares/search/plan';
import { CELLS, I, J, keyedSquare, lacksJ, LOG_SQUARES, squareIn } from '../squares/square';
import { addedLetters, periodOf, readKey } from './key';
import { choicesAt, evidenceIn, fitterOf, periodsOf, slipsLogp } from './periods';
import { decoderOf, OTHER_CELL, readSums } from './sums';

const FEWEST_NUMBERS = 20;

/** The added keyword as it is likeliest to be spelt, since the square may have I for a J in it. */
function addedKeyword(key: Uint8Array, lexicon: Lexicon): { letters: string; keyLogp: number } {
  const letters = addedLetters(key);
  const places = range(letters.length).filter((at) => lacksJ(key) && letters[at] === I);
  const spellings = [letters, ...places.map((at) => letters.with(at, J))].map((codes) => ({
    letters: fromCodes(codes),
    keyLogp: keywordPrior(VIGENERE, codes, lexicon).keyLogp,
  }));
  return maxBy(spellings, ({ keyLogp }) => keyLogp);
}

function problemsIn(ciphertext: Ciphertext, quick: Language): KeyProblem[] {
  const { isChosen, spacing } = ciphertext;
  const { message, sums } = readSums(ciphertext);
  if (!isChosen && sums.length < FEWEST_NUMBERS)
    throw new InputError('The message is too short for Nihilist.');
  const sample = sums.subarray(0, SAMPLE_LENGTH);
  const periods = periodsOf(sample);
  if (!isChosen && periods[0].period === 1)
    throw new InputError('One number added throughout makes only a simple substitution.');
  const letterFits = letterFitsOf(quick.letterShares);
  const choicesOf = memoize((period: number) => choicesAt(sample, period));
  const fitterAt = memoize((period: number) =>
    fitterOf(sums.subarray(0, LETTERS_FOR.words), choicesOf(period), letterFits),
  );
  const keyOfShape = (period: number): Uint8Array =>
    Uint8Array.from([...keyedSquare([]), ...choicesOf(period).map(([cell]) => cell)]);
  const scheme: SquareScheme = {
    message,
    spacings: spacing ? [spacing] : possibleSpacings(message),
    squares: 1,
    logKeys: LOG_SQUARES,
    keyLogp: randomSquareLogp(LOG_SQUARES) + lettersLogp(VIGENERE, periods[0].period),
    evidence: evidenceIn(sample, periods),
    readKey,
    writeKey: (key) =>
      `${writeSquare(squareIn(key), quick.lexicon)}, ${addedKeyword(key, quick.lexicon).letters}`,
    prior(key, { lexicon }): ReturnType<SquareScheme['prior']> {
      const { keyLogp, keyword } = priorOf(squareIn(key), lexicon);
      return {
        keyLogp: keyLogp + addedKeyword(key, lexicon).keyLogp,
        channelLogp: slipsLogp(sample, key),
        keyword,
      };
    },
    decoderFor: (like) => decoderOf(sums, like),
    choicesFor: (like) => choicesOf(periodOf(like)),
    fit: (key) => fitterAt(periodOf(key))(key),
    omissionsAt: () => [J],
    startsFor: () => likeliestPeriods(periods).map(({ period }) => keyOfShape(period)),
    free: { fewestLetters: 60, steps: 50_000 },
    shapeOf: periodOf,
    keyOfShape,
    partsBehind(key, at): number[] {
      const place = CELLS + (at % periodOf(key));
      return [OTHER_CELL[sums[at] * CELLS + key[place]], place];
    },
    cycleSteps: 50_000,
  };
  return squareProblems(scheme, ciphertext, quick);
}

export const cryptanalysis: Cryptanalysis = { problemsIn };
