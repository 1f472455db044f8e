import type { Cryptanalysis } from '../cryptanalysis';
import { InputError } from '../../../input-error';
import { fromCodes, isSymbol } from '../../language/alphabet';
import type { Language } from '../../language/language';
import { plaintextScorer } from '../../language/plaintext';
import { opening, type Message, type Spacing } from '../../message/message';
import type { Ciphertext } from '../ciphertext';
import { keyProblems, problemsUnderOtherReading } from '../keyed/scheme-problem';
import { CAPITALS, readLetters } from '../keyed/letters';
import type { Scheme } from '../keyed/scheme';
import { closeCallsIn } from './close-calls';
import { evidenceIn } from './evidence';
import { isBareKeyword, isWholeSquare, readKey, withOmission } from './key';
import { keySpaceOf } from './key-space';
import { priorOf, RANDOM_SQUARE_LOGP, writeKey } from './keywords';
import { restorerFor } from './plaintext';
import { FEWEST_FOR_ANY_SQUARE, search } from './search';
import { decipher, I, inSquare, J, joinsIAndJ, lacksJ, omittedFrom, Q, Z } from './square';

const SAMPLE_LENGTH = 600;
const FEWEST_LETTERS = 20;
/** Nearly any shorter text lacks Q or Z, and would be searched for nothing. */
const FEWEST_FOR_OTHER_OMISSIONS = 64;
/** A reading that scores within this of prose, for each letter, has the right square or nearly. */
const PROSE_MARGIN = 0.8;
const COST = { keyedSquares: 3, anySquare: 10 };
/** Each doubled pair is taken for a slip, and one in so many pairs is allowed. */
const PAIRS_A_SLIP = 200;

/** Of the letters that squares omit in place of J, those that a ciphertext lacks. */
const otherOmissions = (symbols: Uint8Array, isChosen: boolean): number[] =>
  isChosen || symbols.length >= FEWEST_FOR_OTHER_OMISSIONS
    ? [Q, Z].filter((letter) => !symbols.includes(letter))
    : [];

/** The letters that a ciphertext's square is likely to omit. Only a J in it speaks for another than J. */
function omissionsIn(symbols: Uint8Array, isChosen: boolean): number[] {
  if (!symbols.includes(J)) return [J];
  return [...otherOmissions(symbols, isChosen), ...(isChosen || !symbols.includes(I) ? [J] : [])];
}

function check({ symbols }: Message, { isChosen, key }: Ciphertext): void {
  if (!symbols.every(isSymbol)) throw new InputError('Playfair has no accented letters.');
  if (symbols.length % 2 === 1)
    throw new InputError(
      `Playfair is written in pairs, and the message has ${symbols.length} letters.`,
    );
  const omitted = key === undefined ? J : omittedFrom(readKey(key));
  if (!joinsIAndJ(omitted) && symbols.includes(omitted))
    throw new InputError(`The message has ${CAPITALS[omitted]}, which this square leaves out.`);
  if (isChosen) return;
  const doubled = symbols.filter((letter, at) => at % 2 === 1 && letter === symbols[at - 1]);
  if (doubled.length > symbols.length / 2 / PAIRS_A_SLIP)
    throw new InputError('Playfair never has a pair of one letter twice.');
  if (omissionsIn(symbols, false).length === 0)
    throw new InputError('Playfair lacks one of I, J, Q and Z.');
  if (symbols.length < FEWEST_LETTERS)
    throw new InputError('The message is too short for Playfair.');
}

function schemeOf(
  message: Message,
  spacing: Spacing,
  { isChosen = false, key: given }: Ciphertext,
  quick: Language,
): Scheme {
  const letters = message.symbols;
  const omissions = omissionsIn(letters, isChosen);
  const restore = restorerFor(quick);
  const layOut = (key: Uint8Array, length: number): Message => {
    const part = opening(message, length);
    return restore(decipher(key, letters, part.symbols.length), part, lacksJ(key));
  };
  function readsAsProse(key: Uint8Array): boolean {
    const plain = layOut(key, SAMPLE_LENGTH);
    const logp = plaintextScorer(quick, plain, spacing)(plain.symbols);
    return logp > (quick.proseLogp - PROSE_MARGIN) * plain.symbols.length;
  }
  return {
    message,
    spacing,
    keyLogp: RANDOM_SQUARE_LOGP,
    cost: letters.length < FEWEST_FOR_ANY_SQUARE ? COST.keyedSquares : COST.anySquare,
    evidence: evidenceIn(
      letters.subarray(0, SAMPLE_LENGTH).map((letter) => inSquare(letter, omissions[0])),
    ),
    sampleLength: SAMPLE_LENGTH,
    commutesWithReversal: true,
    readKey,
    writeKey: (key) =>
      given && isWholeSquare(given) ? fromCodes(key) : writeKey(key, quick.lexicon),
    shapeOf: omittedFrom,
    keySpace: (omitted) => keySpaceOf(letters, omitted),
    decipher: (key, length) => decipher(key, letters, length),
    layOut,
    prior: (key, { lexicon }) => priorOf(key, lexicon),
    *search(context): ReturnType<Scheme['search']> {
      // A short message may lack J by chance, so the commonest keywords are tried under any omission.
      const others = context.depth === 0 ? otherOmissions(letters, isChosen) : [];
      for (const omitted of new Set([...omissions, ...others]))
        yield* search({ letters, omitted, quick, readsAsProse }, context);
    },
  };
}

export const cryptanalysis: Cryptanalysis = {
  restore: (language, key) => (letters, layout) =>
    restorerFor(language)(letters, layout, lacksJ(key)),
  closeCalls: closeCallsIn,
  problemsIn(ciphertext, language) {
    const { message, spacings } = readLetters(ciphertext);
    check(message, ciphertext);
    const { key } = ciphertext;
    const otherKeys =
      key !== undefined && isBareKeyword(key)
        ? otherOmissions(message.symbols, true).map((omitted) => withOmission(key, omitted))
        : [];
    return spacings.flatMap((spacing) => {
      const scheme = schemeOf(message, spacing, ciphertext, language);
      return [
        ...keyProblems(scheme, ciphertext),
        ...otherKeys.flatMap((other) => problemsUnderOtherReading(scheme, ciphertext, other)),
      ];
    });
  },
};
