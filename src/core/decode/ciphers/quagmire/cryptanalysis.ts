import { cached } from '../../../cached';
import { InputError } from '../../../input-error';
import { isSymbol } from '../../language/alphabet';
import type { Language } from '../../language/language';
import type { Message } from '../../message/message';
import type { Ciphertext } from '../ciphertext';
import type { Cryptanalysis } from '../cryptanalysis';
import type { KeyProblem } from '../key-problem';
import { logSumExp } from '../keyed/letter-fits';
import { readLetters, withKept } from '../keyed/letters';
import type { Scheme } from '../keyed/scheme';
import { keyProblems, problemsUnderOtherReading } from '../keyed/scheme-problem';
import { SAMPLE_LENGTH as WEIGHED, sampleOf } from '../periodic/sample';
import { decipher } from './alphabets';
import { readKey, readKeywords, writeKeywords } from './key';
import { keySpaceOf, shapeOf } from './key-space';
import { periodsOf } from './periods';
import { priorOf } from './prior';
import { search } from './search';

const FEWEST_LETTERS = 60;
const SAMPLE_LENGTH = 800;
/** That of two everyday words. */
const USUAL_KEY_LOGP = -24;
/** By depth. */
const COSTS = [3, 8, 12, 20];
/** Even a probe is dear, so it waits for as much evidence of a period as about one random text in twenty has. */
const LEAST_EVIDENCE = 0.5;

/** The same in every language. */
const periodsIn = cached((message: Message) => periodsOf(sampleOf(message, WEIGHED).letters));

function problemsIn(ciphertext: Ciphertext, { lexicon }: Language): KeyProblem[] {
  const { message, spacings } = readLetters(ciphertext);
  const { isChosen = false, key: given } = ciphertext;
  const all = message.symbols.filter(isSymbol);
  if (all.length < (isChosen ? 1 : FEWEST_LETTERS))
    throw new InputError('The message has too few letters for this cipher.');
  const periods = periodsIn(message);
  const evidence = logSumExp(periods.map((period) => period.evidence));
  if (!isChosen && evidence < LEAST_EVIDENCE)
    throw new InputError('The message shows no period, as a Quagmire would.');
  const sample = sampleOf(message, SAMPLE_LENGTH);

  /** A key that is given is written back in its own words. */
  const schemeOf = (spacing: Scheme['spacing'], written: string | undefined): Scheme => ({
    message,
    spacing,
    keyLogp: USUAL_KEY_LOGP,
    cost: (depth) => COSTS[depth],
    evidence,
    sampleLength: SAMPLE_LENGTH,
    readKey,
    writeKey: (key) => written ?? writeKeywords(priorOf(key, lexicon).words),
    shapeOf,
    keySpace: (shape) => keySpaceOf(sample.letters, shape),
    decipher: (key, length) =>
      withKept(message.symbols.subarray(0, length), decipher(key, all.subarray(0, length))),
    prior(key, language): ReturnType<Scheme['prior']> {
      const { keyLogp, keyword } = priorOf(key, language.lexicon);
      return { keyLogp, keyword };
    },
    search: (context) => search(sample, periods, isChosen, context),
  });

  const words = given === undefined ? undefined : readKeywords(given);
  // Many writers put the indicator under A, and a key seldom says so.
  const underA = words?.plain && !words.under && writeKeywords({ ...words, under: 'a' });
  return spacings.flatMap((spacing) => [
    ...keyProblems(schemeOf(spacing, words && writeKeywords(words)), ciphertext),
    ...(underA ? problemsUnderOtherReading(schemeOf(spacing, underA), ciphertext, underA) : []),
  ]);
}

export const cryptanalysis: Cryptanalysis = { problemsIn };
