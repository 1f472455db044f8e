import { maxBy } from '../../../arrays';
import { InputError } from '../../../input-error';
import type { Language } from '../../language/language';
import type { Ciphertext } from '../ciphertext';
import type { Cryptanalysis } from '../cryptanalysis';
import type { KeyProblem } from '../key-problem';
import { logSumExp } from '../keyed/letter-fits';
import { readLetters } from '../keyed/letters';
import { asInSquare, decipher } from '../squares/decoder';
import { isBareKeyword } from '../squares/key';
import { checkLetters, omissionsAt, omissionsIn, withOtherOmissions } from '../squares/omissions';
import { priorOf, randomSquareLogp, upright, writeSquare } from '../squares/prior';
import { SAMPLE_LENGTH, squareProblems, type SquareScheme } from '../squares/problems';
import { likeliestPeriods } from '../squares/search/plan';
import { keyedSquare, squareIn } from '../squares/square';
import { decoderOf, placesOf, reorderingsOf } from './groups';
import { keyOf, LOG_KEYS, periodOf, readKey, WHOLE_TEXT, withoutPeriod, withPeriod } from './key';
import { periodLogp, periodsOf } from './periods';

const FEWEST_LETTERS = 50;

/** A key with no period is for the whole text, or else its giver does not know the period. */
function withBestPeriod(given: string, letters: Uint8Array, { letterNgrams }: Language): string[] {
  if (given !== withoutPeriod(given)) return [];
  const square = readKey(given);
  const length = Math.min(letters.length, SAMPLE_LENGTH);
  const { period: best } = maxBy(periodsOf(letters), ({ period }) => {
    const key = keyOf(square, period);
    const plain = decipher(decoderOf(letters, key, length), key, length);
    return periodLogp(period) + letterNgrams.runLogp(length, (at) => plain[at]);
  });
  return best === WHOLE_TEXT ? [] : [withPeriod(given, best)];
}

function otherKeysFor(given: string, letters: Uint8Array, quick: Language): string[] {
  const omitting = isBareKeyword(withoutPeriod(given)) ? withOtherOmissions(given, letters) : [];
  return [
    ...omitting,
    ...[given, ...omitting].flatMap((key) => withBestPeriod(key, letters, quick)),
  ];
}

function problemsIn(ciphertext: Ciphertext, quick: Language): KeyProblem[] {
  const { isChosen = false, key: given } = ciphertext;
  const { message, spacings } = readLetters(ciphertext);
  const letters = message.symbols;
  checkLetters('Bifid', letters, isChosen, given === undefined ? given : readKey(given));
  if (!isChosen && letters.length < FEWEST_LETTERS)
    throw new InputError('The message is too short for bifid.');
  const periods = periodsOf(letters);
  const scheme: SquareScheme = {
    message,
    spacings,
    squares: 1,
    logKeys: LOG_KEYS,
    keyLogp: randomSquareLogp(LOG_KEYS) + periodLogp(periods[0].period),
    evidence: logSumExp(periods.map(({ evidence }) => evidence)),
    readKey,
    writeKey(key): string {
      const square = given ? squareIn(key) : upright(reorderingsOf(key));
      return withPeriod(writeSquare(square, quick.lexicon), periodOf(key));
    },
    otherKeys: given ? otherKeysFor(given, letters, quick) : [],
    prior(key, { lexicon }): ReturnType<SquareScheme['prior']> {
      const { keyLogp, keyword } = priorOf(upright(reorderingsOf(key)), lexicon, LOG_KEYS);
      return { keyLogp: keyLogp + periodLogp(periodOf(key)), keyword };
    },
    decoderFor: (like, length) => decoderOf(letters, like, length),
    omissionsAt: omissionsAt(letters, isChosen),
    startsFor: (omitted) =>
      likeliestPeriods(periods).map(({ period }) => keyOf(keyedSquare([], omitted), period)),
    free: { fewestLetters: 120, steps: 200_000 },
    shapeOf: periodOf,
    keyOfShape: (period) => keyOf(keyedSquare([], omissionsIn(letters, true)[0]), period),
    partsBehind(key, at): number[] {
      const sources = placesOf(at, letters.length, periodOf(key)).map((half) => letters[half >> 1]);
      return Array.from(asInSquare(Uint8Array.from(sources), key), (one) => key.indexOf(one));
    },
    cycleSteps: 500_000,
  };
  return squareProblems(scheme, ciphertext, quick);
}

export const cryptanalysis: Cryptanalysis = { problemsIn };
