import type { Cryptanalysis } from '../cryptanalysis';
import { letterCode, OPEN } from '../../language/alphabet';
import { InputError } from '../../../input-error';
import type { Language } from '../../language/language';
import { NONE } from '../../language/lexicon/word-trie';
import { wordFinder } from '../../language/plaintext';
import { writeOut } from '../../message/write-out';
import { readCryptogram, sampleOf } from '../../message/cryptogram';
import {
  substitute,
  symbolsIn,
  type Message,
  type Spacing,
  type Writing,
} from '../../message/message';
import { restoreJ } from '../../message/restore-j';
import { possibleSpacings, spacingLogPrior } from '../../message/spacing';
import type { KeyProblem } from '../key-problem';
import type { Ciphertext } from '../ciphertext';
import { applyClues } from './clues';
import { cluesFromKey } from './given-key';
import { logKeyCount, writeKey } from './key';
import type { PartialKey } from './partial-key';
import { evidenceIn } from './evidence';
import { verbatimProblems } from './verbatim';
import { startSearch } from './search';

/** To score the one key that a fixed code or the clues allow, against a search. */
const UNKEYED_COST = 0.05;

function writer(
  language: Language,
  { message, sample, spacing }: Pick<KeyProblem, 'message' | 'sample' | 'spacing'>,
  { lacksJ }: Ciphertext,
  bestKey: PartialKey,
): (key: PartialKey) => Writing {
  const findWords = wordFinder(language, message, spacing);
  function lettersUnder(key: PartialKey): Uint8Array {
    const letters = substitute(message.symbols, key);
    return lacksJ ? restoreJ(language, message, spacing, letters) : letters;
  }
  const bestWords = findWords(lettersUnder(bestKey));
  // Dividing a long message into words is slow, and its runners-up differ too little to need it.
  const sharedWords = sample !== message && bestWords.map((word) => ({ ...word, id: NONE }));
  return (key) => {
    const letters = lettersUnder(key);
    const words = key === bestKey ? bestWords : sharedWords || findWords(letters);
    return writeOut(language, message, spacing, letters, words);
  };
}

function problemOf(
  ciphertext: Ciphertext,
  read: { message: Message; sample: Message; spacing: Spacing },
  language: Language,
): KeyProblem {
  const { message, sample, spacing } = read;
  const given = ciphertext.key === undefined ? [] : cluesFromKey(ciphertext.key, message);
  const constraints = applyClues(
    [...given, ...ciphertext.clues],
    message,
    spacing,
    language.letterShares,
  );
  const symbols = symbolsIn(message.symbols);
  const pinned = symbols.filter((symbol) => constraints.pinned[symbol] !== OPEN);
  const isKeyed = ciphertext.keyed !== 'never';
  const keyLogp = isKeyed ? logKeyCount(pinned.length) - logKeyCount(symbols.length) : 0;
  return {
    ...read,
    logPrior: spacingLogPrior(message, sample, spacing),
    mayBeMisspelt: isKeyed && spacing === 'words',
    keyLogp,
    cost: isKeyed && pinned.length < symbols.length ? 1 : UNKEYED_COST,
    evidence: evidenceIn(message.symbols, language),
    pinned,
    writeKey: (key) => writeKey(key, message),
    showKey: (key) =>
      writeKey(key, message)
        ?.toUpperCase()
        .replace(/./g, (letter) => (symbols.includes(letterCode(letter)) ? letter : '_')),
    startSearch: (language, seeds) =>
      startSearch({ ...read, ciphertext, keyLogp, starts: constraints.starts }, language, seeds),
    decipher: (key) => substitute(sample.symbols, key),
    writer: (language, bestKey) => writer(language, read, ciphertext, bestKey),
  };
}

function problemsIn(ciphertext: Ciphertext, language: Language): KeyProblem[] {
  const message = readCryptogram(ciphertext, language.alphabet);
  const sample = sampleOf(ciphertext, message);
  const refusals: InputError[] = [];
  // A word clue may have a place without word breaks, and none with them.
  const problems = (ciphertext.spacing ? [ciphertext.spacing] : possibleSpacings(message)).flatMap(
    (spacing) => {
      try {
        return [problemOf(ciphertext, { message, sample, spacing }, language)];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refusals.push(error);
        return [];
      }
    },
  );
  if (problems.length === 0) throw refusals[0];
  return problems;
}

export const cryptanalysis: Cryptanalysis = {
  problemsIn: (ciphertext, language) =>
    ciphertext.isVerbatim
      ? verbatimProblems(ciphertext, language, () =>
          problemsIn({ ...ciphertext, kind: 'letters' }, language),
        )
      : problemsIn(
          ciphertext.hasKeyedForm ? { ...ciphertext, keyed: 'never' } : ciphertext,
          language,
        ),
};
