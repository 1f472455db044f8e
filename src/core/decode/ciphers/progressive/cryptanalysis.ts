import { range } from '../../../arrays';
import { InputError } from '../../../input-error';
import type { Language } from '../../language/language';
import { effortAt } from '../../search/effort';
import type { Ciphertext } from '../ciphertext';
import type { Cryptanalysis } from '../cryptanalysis';
import type { KeyProblem } from '../key-problem';
import { logSumExp } from '../keyed/letter-fits';
import { readLetters, withKept } from '../keyed/letters';
import type { Scheme, SearchContext } from '../keyed/scheme';
import { keyProblems } from '../keyed/scheme-problem';
import { priorOf } from '../periodic/prior';
import { SAMPLE_LENGTH, sampleOf, streamsOf, type Stream } from '../periodic/sample';
import { search as searchVigenere } from '../periodic/search';
import { columnsOf, decipher, shiftOf, SIZE, VIGENERE } from '../periodic/tableau';
import {
  asVigenere,
  keyOf,
  lettersOf,
  periodOf,
  readKey,
  shortestKey,
  stepOf,
  writeKey,
} from './key';
import { keySpaceOf } from './key-space';
import { progressionsOf, stepLogp, type Progression } from './progressions';

const FEWEST_LETTERS = 20;
/** That of an everyday word, and a step. */
const USUAL_KEY_LOGP = -13;
const COST = 0.2;
/** In ln p, for each unit of effort: how far behind the likeliest a progression is still searched. */
const REACH = 1;

function* search(
  progressions: Progression[],
  context: SearchContext,
): Generator<Uint8Array[], void, void> {
  const floor = progressions[0].evidence - REACH * effortAt(context.depth);
  for (const { step, sample, period } of progressions.filter(({ evidence }) => evidence >= floor)) {
    // A Vigenère key may come back negated, or cut to the part that repeats.
    const whole = (key: Uint8Array): number[] =>
      range(period.period).map((at) => shiftOf(VIGENERE, key[at % key.length]));
    for (const keys of searchVigenere(sample, [period], true, context))
      yield keys.map((key) => shortestKey(keyOf(whole(key), step))).filter(stepOf);
  }
}

function schemeOf(
  { message, sample, advance }: Stream,
  language: Language,
): Omit<Scheme, 'spacing'> {
  const progressions = progressionsOf(sample, language);
  return {
    message,
    ...(advance && { variant: advance.variant, logPrior: advance.logPrior, isUnusual: true }),
    keyLogp: USUAL_KEY_LOGP,
    cost: COST,
    evidence: logSumExp(progressions.map(({ evidence }) => evidence)),
    sampleLength: SAMPLE_LENGTH,
    readKey,
    writeKey,
    shapeOf: periodOf,
    keySpace: (period) => keySpaceOf(sample.letters, period),
    decipher(key, length): Uint8Array {
      const { symbols, letters } = sampleOf(message, length, advance);
      const columns = columnsOf(VIGENERE, letters, SIZE * periodOf(key));
      return withKept(symbols, decipher(columns, asVigenere(key)));
    },
    prior(key, { lexicon }): ReturnType<Scheme['prior']> {
      const { keyLogp, keyword } = priorOf(VIGENERE, lettersOf(key), lexicon);
      return { keyLogp: keyLogp + stepLogp(stepOf(key)), keyword };
    },
    search: (context) => search(progressions, context),
  };
}

function problemsIn(ciphertext: Ciphertext, language: Language): KeyProblem[] {
  const { message, spacings } = readLetters(ciphertext);
  const [usual, ...advancing] = streamsOf(message);
  if (usual.sample.letters.length < (ciphertext.isChosen ? 1 : FEWEST_LETTERS))
    throw new InputError('The message has too few letters for this cipher.');
  return [usual, ...(spacings.includes('words') ? advancing : [])].flatMap((stream) => {
    const scheme = schemeOf(stream, language);
    return spacings
      .filter((spacing) => stream === usual || spacing === 'words')
      .flatMap((spacing) => keyProblems({ ...scheme, spacing }, ciphertext));
  });
}

export const cryptanalysis: Cryptanalysis = { problemsIn };
