import { InputError } from '../../../input-error';
import { fromCodes } from '../../language/alphabet';
import type { Language } from '../../language/language';
import type { Ciphertext } from '../ciphertext';
import type { Cryptanalysis } from '../cryptanalysis';
import type { KeyProblem } from '../key-problem';
import { readLetters } from '../keyed/letters';
import { isBareKeyword, isWholeSquare } from '../squares/key';
import { checkLetters, omissionsAt, omissionsIn, withOtherOmissions } from '../squares/omissions';
import { restorerFor } from '../squares/plaintext';
import { priorOf, randomSquareLogp, upright, writeSquare } from '../squares/prior';
import { SAMPLE_LENGTH, squareProblems, type SquareScheme } from '../squares/problems';
import { inSquare, keyedSquare, omittedFrom } from '../squares/square';
import { closeCallsIn } from './close-calls';
import { evidenceIn } from './evidence';
import { costsWithFillers, fillers } from './fillers';
import { readKey } from './key';
import { cellsBehind, LOG_KEYS, pairDecoder, rotationsOf } from './pairs';

const FEWEST_LETTERS = 20;
/** Each doubled pair is taken for a slip, and one in so many pairs is allowed. */
const PAIRS_A_SLIP = 200;

function check(letters: Uint8Array, { isChosen = false, key }: Ciphertext): void {
  checkLetters('Playfair', letters, isChosen, key === undefined ? key : readKey(key));
  if (letters.length % 2 === 1)
    throw new InputError(
      `Playfair is written in pairs, and the message has ${letters.length} letters.`,
    );
  if (isChosen) return;
  const doubled = letters.filter((letter, at) => at % 2 === 1 && letter === letters[at - 1]);
  if (doubled.length > letters.length / 2 / PAIRS_A_SLIP)
    throw new InputError('Playfair never has a pair of one letter twice.');
  if (letters.length < FEWEST_LETTERS)
    throw new InputError('The message is too short for Playfair.');
}

function problemsIn(ciphertext: Ciphertext, quick: Language): KeyProblem[] {
  const { isChosen = false, key: given } = ciphertext;
  const { message, spacings } = readLetters(ciphertext);
  const letters = message.symbols;
  check(letters, ciphertext);
  const [likeliest] = omissionsIn(letters, isChosen);
  const scheme: SquareScheme = {
    message,
    spacings,
    squares: 1,
    logKeys: LOG_KEYS,
    keyLogp: randomSquareLogp(LOG_KEYS),
    evidence: evidenceIn(
      letters.subarray(0, SAMPLE_LENGTH).map((letter) => inSquare(letter, likeliest)),
    ),
    readKey,
    writeKey: (key) =>
      given && isWholeSquare(given)
        ? fromCodes(key)
        : writeSquare(upright(rotationsOf(key)), quick.lexicon),
    otherKeys: given && isBareKeyword(given) ? withOtherOmissions(given, letters) : [],
    prior: (key, { lexicon }) => priorOf(upright(rotationsOf(key)), lexicon, LOG_KEYS),
    decoderFor: (like, length) => pairDecoder(letters, like, length),
    fillers,
    costsFrom: costsWithFillers,
    omissionsAt: omissionsAt(letters, isChosen),
    startsFor: (omitted) => [keyedSquare([], omitted)],
    free: { fewestLetters: 120, steps: 500_000 },
    shapeOf: omittedFrom,
    keyOfShape: (omitted) => keyedSquare([], omitted),
    partsBehind: (key, place) => cellsBehind(letters, key, place),
    cycleSteps: 1_000_000,
  };
  return squareProblems(scheme, ciphertext, quick);
}

export const cryptanalysis: Cryptanalysis = {
  problemsIn,
  restore: (language, key) => (letters, layout) =>
    restorerFor(language, 'none', fillers)(key, letters, layout),
  closeCalls: closeCallsIn,
};
