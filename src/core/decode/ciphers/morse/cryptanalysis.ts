import { InputError } from '../../../input-error';
import { LATIN, letterCode } from '../../language/alphabet';
import type { Language } from '../../language/language';
import { openingExcerpt } from '../../message/excerpt';
import type { Message } from '../../message/message';
import { cutAt } from '../../message/reading/pieces';
import type { Ciphertext } from '../ciphertext';
import type { Cryptanalysis } from '../cryptanalysis';
import type { KeyProblem } from '../key-problem';
import { keyProblems } from '../keyed/scheme-problem';
import type { Scheme } from '../keyed/scheme';
import { keySpaceOf } from './key-space';
import {
  BESIDE_WORDS,
  choiceScorer,
  MARKS_A_LETTER,
  streamLogp,
  usualChoiceLogp,
} from './likelihood';
import { attackOnAlphabet } from './search/alphabet';
import { attackOnDigits } from './search/digits';
import { charactersEndedBy } from './stream';
import { isInDigits, marksUnder, messageOf, UNUSED, type MorseSystem } from './system';

const SAMPLE_LETTERS = 320;
const FEWEST_LETTERS = 12;
/** One for each mark. */
const FEWEST_DIFFERENT_SYMBOLS = 3;
/** Groups of digits that are shorter than this, on average, are a list of numbers. */
const SHORTEST_GROUP = 4;

/** Refuses what is seldom of this kind, unless the user has asked for it. */
function check(system: MorseSystem, { symbols, gaps }: Message): void {
  if (symbols.length * system.width < FEWEST_LETTERS * MARKS_A_LETTER)
    throw new InputError(`The message is too short for ${system.name}.`);
  if (new Set(symbols).size < FEWEST_DIFFERENT_SYMBOLS)
    throw new InputError(`The message has too few different symbols for ${system.name}.`);
  if (
    isInDigits(system) &&
    SHORTEST_GROUP * gaps.slice(1, -1).filter(Boolean).length > symbols.length
  )
    throw new InputError(
      `${system.name} is written in digits, and the message is a list of numbers.`,
    );
}

/** The plaintext of the first `length` symbols. Whatever stands before and after the ciphertext stays. */
function layOut(
  system: MorseSystem,
  { symbols, gaps }: Message,
  key: Uint8Array,
  length: number,
): Message {
  const characters = charactersEndedBy(marksUnder(system, key, symbols.subarray(0, length)));
  const isWhole = length >= symbols.length;
  const text = (isWhole ? characters : characters.slice(0, -1)).join('').replace(/ +/g, ' ').trim();
  const plain = cutAt(gaps[0] + text + (isWhole ? gaps[symbols.length] : '…'), /[A-Z]/g);
  return {
    kind: 'letters',
    alphabet: LATIN,
    symbols: Uint8Array.from(plain.spellings, (letter) => letterCode(letter)),
    kept: plain.spellings.map(() => ''),
    capitals: new Uint8Array(plain.spellings.length).fill(1),
    gaps: plain.gaps,
    names: [...LATIN],
  };
}

function problemsIn(system: MorseSystem, ciphertext: Ciphertext, quick: Language): KeyProblem[] {
  const message = messageOf(system, ciphertext);
  const { isChosen = false } = ciphertext;
  if (!isChosen) check(system, message);
  const lettersPerSymbol = system.width / MARKS_A_LETTER;
  const sampleLength = Math.round(SAMPLE_LETTERS / lettersPerSymbol);
  const sample = openingExcerpt(message, sampleLength).symbols;
  const { prior, ...attack } = (isInDigits(system) ? attackOnDigits : attackOnAlphabet)({
    system,
    symbols: message.symbols,
    sample,
    isChosen,
    quick,
  });
  const choiceLogp = choiceScorer(system, sample);
  const scheme: Scheme = {
    ...attack,
    message,
    spacing: 'none',
    enciphersBreaks: true,
    lettersPerSymbol,
    sampleLength,
    channelLogp: usualChoiceLogp(system, sample),
    readKey(text) {
      const key = system.readKey(text);
      const missing = message.symbols.find((symbol) => key[symbol] === UNUSED);
      if (missing !== undefined)
        throw new InputError(`The key has no mark for ${system.symbols[missing]}.`);
      return key;
    },
    writeKey: (key) => prior(key, quick).keyword ?? system.writeKey(key),
    shapeOf: () => system.width,
    keySpace: () => keySpaceOf(system, sample),
    decipher: (key, length) => layOut(system, message, key, length).symbols,
    layOut: (key, length) => layOut(system, message, key, length),
    prior: (key, language) => ({
      ...prior(key, language),
      channelLogp: streamLogp(marksUnder(system, key, sample), BESIDE_WORDS) + choiceLogp(key),
    }),
  };
  return keyProblems(scheme, ciphertext);
}

export const cryptanalysisOf = (system: MorseSystem): Cryptanalysis => ({
  problemsIn: (ciphertext, quick) => problemsIn(system, ciphertext, quick),
});
