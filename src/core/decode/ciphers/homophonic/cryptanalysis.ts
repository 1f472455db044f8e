import type { Cryptanalysis } from '../cryptanalysis';
import { InputError } from '../../../input-error';
import { opening, substitute, type Message } from '../../message/message';
import { possibleSpacings } from '../../message/spacing';
import { keyProblems } from '../keyed/scheme-problem';
import type { Scheme } from '../keyed/scheme';
import { pinnedBy, readKey, writeKey } from './key';
import { keySpaceOf } from './key-space';
import {
  channelLogp,
  evidenceIn,
  expectedChannelLogp,
  keyLogp,
  LETTER_ENTROPY,
} from './likelihood';
import { costFor, search, type Homophonic } from './search';
import { readSymbols } from '../../message/reading/many-symbols';
import { openSymbols } from './walker';

const SAMPLE_LENGTH = 1_200;
/** With fewer uses of an average symbol, the message can be made to say almost anything. */
const FEWEST_USES = 2;
function schemeOf(homophonic: Homophonic): Scheme {
  const { message, sample, spacing, pinned } = homophonic;
  const count = message.names.length;
  return {
    message,
    spacing,
    keyLogp: -LETTER_ENTROPY * openSymbols(pinned).length,
    channelLogp: expectedChannelLogp(sample.symbols, count),
    cost: costFor(sample.symbols.length),
    evidence: evidenceIn(sample.symbols, count),
    sampleLength: SAMPLE_LENGTH,
    commutesWithReversal: true,
    readKey: (text) => readKey(text, message),
    writeKey: (key) => writeKey(key, message),
    shapeOf: () => count,
    keySpace: () => keySpaceOf(message),
    decipher: (key, length) => substitute(message.symbols.subarray(0, length), key),
    layOut(key, length): Message {
      const part = opening(message, length);
      return { ...part, symbols: substitute(part.symbols, key) };
    },
    prior: (key, { letterShares }) => ({
      keyLogp: keyLogp(key, pinned, letterShares),
      channelLogp: channelLogp(sample.symbols, key),
    }),
    search: (context) => search(homophonic, context),
  };
}

export const cryptanalysis: Cryptanalysis = {
  problemsIn(ciphertext, quick) {
    const { clues, isChosen = false } = ciphertext;
    const message = readSymbols(ciphertext, isChosen);
    const { symbols, names, kind } = message;
    if (!isChosen && symbols.length < FEWEST_USES * names.length)
      throw new InputError(
        `The message has ${names.length} different ${kind}: too many for a simple substitution, and in ${symbols.length} too few repeat for a homophonic one.`,
      );
    const pinned = pinnedBy(
      clues.filter((clue) => clue.includes('=')),
      message,
    );
    const withWordClues = { ...ciphertext, clues: clues.filter((clue) => !clue.includes('=')) };
    const sample = opening(message, SAMPLE_LENGTH);
    return (ciphertext.spacing ? [ciphertext.spacing] : possibleSpacings(message)).flatMap(
      (spacing) =>
        keyProblems(schemeOf({ message, sample, spacing, pinned, quick }), withWordClues),
    );
  },
};
