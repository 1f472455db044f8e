import { InputError } from '../../../input-error';
import { fromCodes, isSymbol } from '../../language/alphabet';
import type { Language } from '../../language/language';
import { plaintextScorer } from '../../language/plaintext';
import { opening, type Message, type Spacing } from '../../message/message';
import type { Cipher } from '../cipher';
import { keyProblems } from '../keyed/scheme-problem';
import { readLetters } from '../keyed/letters';
import type { Scheme } from '../keyed/scheme';
import { evidenceIn } from './evidence';
import { keyForm } from './key-form';
import { keySpaceOf } from './key-space';
import { priorOf, RANDOM_SQUARE_LOGP, writeKey } from './keywords';
import { restorerFor } from './plaintext';
import { FEWEST_FOR_ANY_SQUARE, search } from './search';
import {
  applyRule,
  DECIPHERING,
  encipher,
  I,
  J,
  randomSquare,
  readKey,
  SIDE,
  withoutJ,
} from './square';

const SAMPLE_LENGTH = 600;
const FEWEST_LETTERS = 20;
/** A reading that scores within this of prose, for each letter, has the right square or nearly. */
const PROSE_MARGIN = 0.8;
const COST = { keyedSquares: 3, anySquare: 10 };
/** Each doubled pair is taken for a slip, and one in so many pairs is allowed. */
const PAIRS_A_SLIP = 200;

function check({ symbols }: Message, isChosen: boolean): void {
  if (!symbols.every(isSymbol)) throw new InputError('Playfair has no accented letters.');
  if (symbols.length % 2 === 1)
    throw new InputError(
      `Playfair is written in pairs, and the message has ${symbols.length} letters.`,
    );
  if (isChosen) return;
  const doubled = symbols.filter((letter, at) => at % 2 === 1 && letter === symbols[at - 1]);
  if (doubled.length > symbols.length / 2 / PAIRS_A_SLIP)
    throw new InputError('Playfair never has a pair of one letter twice.');
  if (symbols.includes(I) && symbols.includes(J))
    throw new InputError('Playfair has I or J, but not both.');
  if (symbols.length < FEWEST_LETTERS)
    throw new InputError('The message is too short for Playfair.');
}

function schemeOf(message: Message, spacing: Spacing, quick: Language): Scheme {
  const letters = message.symbols.map(withoutJ);
  const restore = restorerFor(quick);
  const decipher = (key: Uint8Array, length: number): Uint8Array =>
    applyRule(DECIPHERING, key, letters, new Uint8Array(length));
  const layOut = (key: Uint8Array, length: number): Message => {
    const part = opening(message, length);
    return restore(decipher(key, part.symbols.length), part);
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
    evidence: evidenceIn(letters.subarray(0, SAMPLE_LENGTH)),
    sampleLength: SAMPLE_LENGTH,
    commutesWithReversal: true,
    readKey,
    writeKey: (key) => writeKey(key, quick.lexicon),
    shapeOf: () => SIDE,
    keySpace: () => keySpaceOf(letters),
    decipher,
    layOut,
    prior: (key, { lexicon }) => priorOf(key, lexicon),
    search: (context) => search({ letters, quick, readsAsProse }, context),
  };
}

/** Each pair of letters is replaced by another, by their places in a 5 × 5 square. */
export const playfair: Cipher = {
  name: 'Playfair',
  logPrior: -3.5,
  exampleKey: 'monarchy',
  lacksJ: true,
  keys: {
    forms: 'a keyword, or the 25 letters of the square',
    draw: (random) => fromCodes(randomSquare(random)),
    logCount: () => -RANDOM_SQUARE_LOGP,
  },
  cycle: () => 2,
  restore: restorerFor,
  keyForm,
  encipher,
  problemsIn(ciphertext, language) {
    const { message, spacings } = readLetters(ciphertext);
    check(message, ciphertext.isChosen ?? false);
    return spacings.flatMap((spacing) =>
      keyProblems(schemeOf(message, spacing, language), ciphertext),
    );
  },
};
