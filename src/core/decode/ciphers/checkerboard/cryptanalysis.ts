import { memoize } from 'es-toolkit';
import { InputError } from '../../../input-error';
import { LATIN } from '../../language/alphabet';
import type { Language } from '../../language/language';
import { unevenness } from '../../message/chance';
import { opening, type Message, type Spacing } from '../../message/message';
import { restoreJ } from '../../message/restore-j';
import { possibleSpacings } from '../../message/spacing';
import type { Cryptanalysis } from '../cryptanalysis';
import { MOST_WEIGHED } from '../keyed/evidence';
import type { Scheme } from '../keyed/scheme';
import { keyProblems } from '../keyed/scheme-problem';
import { priorOf, writeSquare } from '../squares/prior';
import { lacksJ } from '../squares/square';
import { cellsOf, readKey, sidesOf, squareOf, writeKey } from './key';
import { keySpaceOf, shapeOf } from './key-space';
import { readPairs } from './pairs';
import { byNgrams, byWords } from './resolve';
import { search } from './search';

const FEWEST_PAIRS = 16;
const SAMPLE_LENGTH = 300;
const USUAL_KEY_LOGP = -12;
const COST = 5;

function schemeOf(message: Message, spacing: Spacing, quick: Language): Scheme {
  const sample = opening(message, SAMPLE_LENGTH);
  const choicesUnder = (key: Uint8Array): number[][] =>
    cellsOf(message.names, sidesOf(key)).map((cells) => cells.map((cell) => key[cell]));
  const resolved = memoize(resolve, { getCacheKey: ({ key, length }) => `${key} ${length}` });
  const layOut = (key: Uint8Array, length: number): Message => resolved({ key, length });
  function resolve({ key, length }: { key: Uint8Array; length: number }): Message {
    const part = opening(message, length);
    const letters = byWords(part, choicesUnder(key), spacing, quick);
    return {
      ...part,
      symbols: lacksJ(squareOf(key)) ? restoreJ(quick, part, spacing, letters) : letters,
    };
  }
  function logpOf(key: Uint8Array): number {
    const letters = byNgrams(sample.symbols, choicesUnder(key), quick.letterNgrams);
    return quick.letterNgrams.runLogp(letters.length, (at) => letters[at]);
  }
  return {
    message,
    spacing,
    keyLogp: USUAL_KEY_LOGP,
    cost: COST,
    evidence: unevenness(message.symbols.subarray(0, MOST_WEIGHED), LATIN.length),
    commutesWithReversal: true,
    sampleLength: SAMPLE_LENGTH,
    readKey(text): Uint8Array {
      const key = readKey(text);
      const stray = message.names.find((_, symbol) => choicesUnder(key)[symbol].length === 0);
      if (stray)
        throw new InputError(
          `The message has ${stray.toUpperCase()}, which is no row and column of this key.`,
        );
      return key;
    },
    writeKey: (key) => writeKey(writeSquare(squareOf(key), quick.lexicon), sidesOf(key)),
    shapeOf,
    keySpace: (shape) => keySpaceOf(sample, shape, quick),
    decipher: (key, length) => layOut(key, length).symbols,
    layOut,
    prior: (key, { lexicon }) => priorOf(squareOf(key), lexicon),
    search: (context) => search(sample, logpOf, context),
  };
}

export const cryptanalysis: Cryptanalysis = {
  problemsIn(ciphertext, language) {
    const message = readPairs(ciphertext.text);
    if (!ciphertext.isChosen && message.symbols.length < FEWEST_PAIRS)
      throw new InputError('The message is too short for a checkerboard.');
    return (ciphertext.spacing ? [ciphertext.spacing] : possibleSpacings(message)).flatMap(
      (spacing) => keyProblems(schemeOf(message, spacing, language), ciphertext),
    );
  },
};
