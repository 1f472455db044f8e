import type { Cryptanalysis } from '../cryptanalysis';
import { countEach, sum } from '../../../arrays';
import { InputError } from '../../../input-error';
import { isSymbol } from '../../language/alphabet';
import type { Language } from '../../language/language';
import { FIRST_LANGUAGE } from '../../language/languages';
import type { KeyProblem } from '../key-problem';
import type { Ciphertext } from '../ciphertext';
import { keyProblems, problemsUnderOtherReading } from '../keyed/scheme-problem';
import { logSumExp } from '../keyed/letter-fits';
import { readLetters, withKept } from '../keyed/letters';
import type { Scheme } from '../keyed/scheme';
import { negated, readKey, writeKey } from './key';
import { keySpaceOf } from './key-space';
import { periodsOf } from './periods';
import { LONGEST_KEY, priorOf } from './prior';
import { flagLogOdds, SAMPLE_LENGTH, sampleOf, streamsOf, type Stream } from './sample';
import { search } from './search';
import { columnsOf, decipher, PORTA, type Tableau } from './tableau';

const FEWEST_LETTERS = 12;
/** That of an everyday word. */
const USUAL_KEY_LOGP = -12;
const COST = 0.35;
/** Plain text has none at all, but the scheduler needs a number. */
const LEAST_EVIDENCE = -30;

function schemeOf(
  tableau: Tableau,
  { message, sample, advance }: Stream,
  isChosen: boolean,
  language: Language,
): Omit<Scheme, 'spacing'> {
  const { letters } = sample;
  const longest = Math.min(LONGEST_KEY, Math.ceil(sample.symbols.filter(isSymbol).length / 2));
  const periods = periodsOf(tableau, letters, language.letterShares, { longest, isChosen });
  return {
    message,
    ...(advance && { variant: advance.variant, logPrior: advance.logPrior, isUnusual: true }),
    keyLogp: USUAL_KEY_LOGP,
    cost: COST,
    evidence: Math.max(LEAST_EVIDENCE, logSumExp(periods.map(({ evidence }) => evidence))),
    sampleLength: SAMPLE_LENGTH,
    readKey: (text) => readKey(tableau, text),
    writeKey: (key) => writeKey(tableau, key),
    shapeOf: (key) => key.length,
    keySpace: (period) => keySpaceOf(columnsOf(tableau, letters, period)),
    decipher(key, length): Uint8Array {
      const part = length === sample.symbols.length ? sample : sampleOf(message, length, advance);
      return withKept(part.symbols, decipher(columnsOf(tableau, part.letters, key.length), key));
    },
    prior(key, { lexicon }): ReturnType<Scheme['prior']> {
      const { keyLogp, keyword } = priorOf(tableau, key, lexicon);
      const columns = columnsOf(tableau, letters, key.length);
      return { keyLogp: keyLogp + flagLogOdds(sample, columns, key), keyword };
    },
    search: (context) => search(sample, periods, isChosen, context),
  };
}

/**
 * A short simple substitution is often searched to the end, and must not pay for the rarer ways to advance. So
 * a short message gets them only in the first language, and if its index of coincidence is below that of prose.
 */
const SHORT = { letters: 64, fewest: 24, mostCoincidence: 0.055 };

function deservesEveryAdvance(letters: Uint8Array, { id }: Language): boolean {
  const { length } = letters;
  if (length >= SHORT.letters) return true;
  const pairs = sum([...countEach(letters).values()].map((count) => count * (count - 1)));
  return (
    id === FIRST_LANGUAGE &&
    length >= SHORT.fewest &&
    pairs < SHORT.mostCoincidence * length * (length - 1)
  );
}

function problemsIn(tableau: Tableau, ciphertext: Ciphertext, language: Language): KeyProblem[] {
  const { message, spacings } = readLetters(ciphertext);
  const { isChosen = false, key } = ciphertext;
  const [usual, ...others] = streamsOf(message);
  if (usual.sample.letters.length < (isChosen ? 1 : FEWEST_LETTERS))
    throw new InputError('The message has too few letters for this cipher.');
  const scheme = schemeOf(tableau, usual, isChosen, language);
  // An autokey has no agreed way to take in a space.
  const mayAdvance = spacings.includes('words') && !tableau.isAutokey;
  const advancing =
    mayAdvance && (isChosen || deservesEveryAdvance(usual.sample.letters, language)) ? others : [];
  const schemes: Scheme[] = [
    ...spacings.map((spacing) => ({ ...scheme, spacing })),
    ...advancing.map((stream) => ({
      ...schemeOf(tableau, stream, isChosen, language),
      spacing: 'words' as const,
    })),
  ];
  // A Porta key seldom comes with the direction of its table.
  const turned = tableau === PORTA && key !== undefined ? negated(tableau, key) : undefined;
  return schemes.flatMap((one) => [
    ...keyProblems(one, ciphertext),
    ...(turned ? problemsUnderOtherReading(one, ciphertext, turned) : []),
  ]);
}

export const cryptanalysisOf = (tableau: Tableau): Cryptanalysis => ({
  problemsIn: (ciphertext, language) => problemsIn(tableau, ciphertext, language),
});
