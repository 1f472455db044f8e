import type { Cryptanalysis } from '../cryptanalysis';
import { InputError } from '../../../input-error';
import { fromCodes, isSymbol } from '../../language/alphabet';
import type { Language } from '../../language/language';
import type { Message } from '../../message/message';
import type { KeyProblem } from '../key-problem';
import type { Ciphertext } from '../ciphertext';
import { keyProblems, problemsUnderOtherReading } from '../keyed/scheme-problem';
import { groupsOf, readLetters, withKept } from '../keyed/letters';
import type { Scheme } from '../keyed/scheme';
import { readKey } from './key';
import { keySpaceOf } from './key-space';
import { inverse, keyLogpOf, multiply, sizeOf, transposed } from './matrix';
import { evidenceOf, rankRows } from './rows';
import { search } from './search';

interface Form extends Pick<Scheme, 'variant' | 'logPrior'> {
  size: number;
  fewestLetters: number;
  /** How many letters rank the rows. */
  weighed: number;
}

const SAMPLE_LENGTH = 480;
const FORMS: Form[] = [
  { size: 2, fewestLetters: 12, weighed: SAMPLE_LENGTH },
  { size: 3, fewestLetters: 60, weighed: 300, variant: '3 × 3', logPrior: -1.5 },
];
const COST = 0.15;

/** Those that the number of letters and any given key allow. */
function formsFor(letters: number, { isChosen, key }: Ciphertext): Form[] {
  const tried = FORMS.filter(
    ({ size, fewestLetters }) =>
      letters >= (isChosen ? 1 : fewestLetters) &&
      (key === undefined || size === sizeOf(readKey(key))),
  );
  if (tried.length === 0) throw new InputError('The message has too few letters for this cipher.');
  const fitting = tried.filter(({ size }) => letters % size === 0);
  if (fitting.length > 0) return fitting;
  const groups = tried.map(({ size }) => groupsOf(size)).join(' or ');
  const count = tried.at(-1)?.size === 2 ? 'an odd number of them: ' : '';
  throw new InputError(
    `Hill’s cipher writes letters in ${groups}, and the message has ${count}${letters}.`,
  );
}

function schemeOf(
  { size, weighed, variant, logPrior }: Form,
  message: Message,
  all: Uint8Array,
  { letterShares }: Language,
): Omit<Scheme, 'spacing'> {
  const letters = all.subarray(0, SAMPLE_LENGTH);
  const rows = rankRows(letters.subarray(0, weighed), size, letterShares);
  const keyLogp = keyLogpOf(size);
  return {
    message,
    variant,
    logPrior,
    keyLogp,
    cost: COST,
    evidence: evidenceOf(rows),
    sampleLength: SAMPLE_LENGTH,
    readKey,
    writeKey: fromCodes,
    shapeOf: () => size,
    keySpace: () => keySpaceOf(letters, size),
    decipher: (key, length) =>
      withKept(
        message.symbols.subarray(0, length),
        multiply(inverse(key), all.subarray(0, size * Math.ceil(length / size))),
      ),
    prior: () => ({ keyLogp }),
    search: (context) => search(letters, rows, context),
  };
}

/** Some tools multiply row vectors, which transposes the key. Undefined if that changes nothing. */
function forRowVectors(key: string): string | undefined {
  const matrix = readKey(key);
  const other = fromCodes(transposed(matrix));
  return other === fromCodes(matrix) ? undefined : other;
}

function problemsIn(ciphertext: Ciphertext, language: Language): KeyProblem[] {
  const { message, spacings } = readLetters(ciphertext);
  const all = message.symbols.filter(isSymbol);
  const other = ciphertext.key && forRowVectors(ciphertext.key);
  return formsFor(all.length, ciphertext)
    .map((form) => schemeOf(form, message, all, language))
    .flatMap((scheme) => spacings.map((spacing) => ({ ...scheme, spacing })))
    .flatMap((scheme) => [
      ...keyProblems(scheme, ciphertext),
      ...(other ? problemsUnderOtherReading(scheme, ciphertext, other) : []),
    ]);
}

export const cryptanalysis: Cryptanalysis = { problemsIn };
