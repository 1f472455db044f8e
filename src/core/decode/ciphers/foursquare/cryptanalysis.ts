import { InputError } from '../../../input-error';
import type { Language } from '../../language/language';
import type { Ciphertext } from '../ciphertext';
import type { Cryptanalysis } from '../cryptanalysis';
import type { KeyProblem } from '../key-problem';
import { readLetters } from '../keyed/letters';
import { asInSquare } from '../squares/decoder';
import { letterEvidence, PAIR_PSEUDOCOUNT, repeatEvidence } from '../squares/evidence';
import { checkLetters, omissionsAt, withOtherOmissions } from '../squares/omissions';
import { padding, restorerFor } from '../squares/plaintext';
import { priorOf, randomSquareLogp, writeSquare } from '../squares/prior';
import { SAMPLE_LENGTH, squareProblems, type SquareScheme } from '../squares/problems';
import { CELLS, keyedSquare, LOG_SQUARES, omittedFrom, squareIn } from '../squares/square';
import { areBareKeywords, keyOf, LOG_KEYS, readKey } from './key';
import { keywordGuesser } from './keywords';
import { decoderOf } from './pairs';

const FEWEST_LETTERS = 50;
const HALVES = [0, 1];

/** The first and the second letters of the pairs have frequencies of their own, and pairs repeat as those of prose do. */
function evidenceIn(letters: Uint8Array): number {
  const [firsts, seconds] = HALVES.map((half) => letters.filter((_, at) => at % 2 === half));
  const repeats = repeatEvidence(firsts, seconds, PAIR_PSEUDOCOUNT);
  return letterEvidence(firsts) + letterEvidence(seconds) + repeats;
}

const alphabetical = (omitted: number): Uint8Array =>
  keyOf(HALVES.map(() => keyedSquare([], omitted)));

function problemsIn(ciphertext: Ciphertext, quick: Language): KeyProblem[] {
  const { isChosen = false, key: given } = ciphertext;
  const { message, spacings } = readLetters(ciphertext);
  const letters = message.symbols;
  checkLetters('Four-square', letters, isChosen, given === undefined ? given : readKey(given));
  if (letters.length % 2 === 1)
    throw new InputError(
      `Four-square is written in pairs, and the message has ${letters.length} letters.`,
    );
  if (!isChosen && letters.length < FEWEST_LETTERS)
    throw new InputError('The message is too short for four-square.');
  const scheme: SquareScheme = {
    message,
    spacings,
    squares: 2,
    logKeys: LOG_KEYS,
    keyLogp: 2 * randomSquareLogp(LOG_SQUARES),
    evidence: evidenceIn(letters.subarray(0, SAMPLE_LENGTH)),
    readKey,
    writeKey: (key) =>
      HALVES.map((half) => writeSquare(squareIn(key, half), quick.lexicon)).join(', '),
    otherKeys: given && areBareKeywords(given) ? withOtherOmissions(given, letters) : [],
    prior(key, { lexicon }): ReturnType<SquareScheme['prior']> {
      const [first, second] = HALVES.map((half) => priorOf(squareIn(key, half), lexicon));
      return {
        keyLogp: first.keyLogp + second.keyLogp,
        keyword: first.keyword && second.keyword && `${first.keyword}, ${second.keyword}`,
      };
    },
    decoderFor: (like, length) => decoderOf(letters, like, length),
    fillers: padding,
    omissionsAt: omissionsAt(letters, isChosen),
    startsFor: (omitted) => [alphabetical(omitted)],
    guess: keywordGuesser(letters, quick.letterNgrams),
    free: { fewestLetters: 200, steps: 150_000 },
    shapeOf: omittedFrom,
    keyOfShape: alphabetical,
    partsBehind(key, place): number[] {
      const pair = asInSquare(letters.subarray(place - (place % 2)).subarray(0, 2), key);
      return HALVES.map((half) => key.indexOf(pair[half], half * CELLS));
    },
    cycleSteps: 500_000,
  };
  return squareProblems(scheme, ciphertext, quick);
}

export const cryptanalysis: Cryptanalysis = {
  problemsIn,
  restore: (language, key) => (letters, layout) =>
    restorerFor(language, 'none', padding)(key, letters, layout),
};
