import type { Cryptanalysis } from '../cryptanalysis';
import { InputError } from '../../../input-error';
import { fromCodes, isSymbol } from '../../language/alphabet';
import type { Language } from '../../language/language';
import type { KeyProblem } from '../key-problem';
import type { Ciphertext } from '../ciphertext';
import { keyProblems } from '../keyed/scheme-problem';
import { readLetters, withKept } from '../keyed/letters';
import type { Scheme } from '../keyed/scheme';
import { readKey } from './key';
import { keySpaceOf } from './key-space';
import { inverse, KEY_LOGP, multiply } from './matrix';
import { evidenceOf, rankRows } from './rows';
import { search } from './search';

const FEWEST_LETTERS = 12;
const SAMPLE_LENGTH = 480;
const COST = 0.15;

function problemsIn(ciphertext: Ciphertext, language: Language): KeyProblem[] {
  const { message, spacings } = readLetters(ciphertext);
  const all = message.symbols.filter(isSymbol);
  if (all.length < (ciphertext.isChosen ? 1 : FEWEST_LETTERS))
    throw new InputError('The message has too few letters for this cipher.');
  if (all.length % 2 !== 0)
    throw new InputError(
      `Hill’s cipher writes letters in pairs, and the message has an odd number of them: ${all.length}.`,
    );
  const letters = all.subarray(0, SAMPLE_LENGTH);
  const rows = rankRows(letters, language.letterShares);
  const scheme: Omit<Scheme, 'spacing'> = {
    message,
    keyLogp: KEY_LOGP,
    cost: COST,
    evidence: evidenceOf(rows),
    sampleLength: SAMPLE_LENGTH,
    readKey,
    writeKey: fromCodes,
    shapeOf: () => 2,
    keySpace: () => keySpaceOf(letters),
    decipher: (key, length) =>
      withKept(
        message.symbols.subarray(0, length),
        multiply(inverse(key), all.subarray(0, length + (length % 2))),
      ),
    prior: () => ({ keyLogp: KEY_LOGP }),
    search: (context) => search(letters, rows, context),
  };
  return spacings.flatMap((spacing) => keyProblems({ ...scheme, spacing }, ciphertext));
}

export const cryptanalysis: Cryptanalysis = { problemsIn };
