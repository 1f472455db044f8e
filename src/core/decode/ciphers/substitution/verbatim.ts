// What an encoding gives is often the answer as it stands, and need not be prose.
import type { KeyProblem } from '../key-problem';
import type { Candidate, KeySearch } from '../key-search';
import { PLAIN_SPAN } from '../codes/code';
import { findEncodedSpans } from '../encodings';
import { hasOwnForm } from '../encodings/data-forms';
import { caesarKey } from './key';
import { partialKey } from './partial-key';
import { KEPT, LATIN } from '../../language/alphabet';
import type { Language } from '../../language/language';
import { plaintextScorer } from '../../language/plaintext';
import { substitute, type Message } from '../../message/message';
import { cutAt } from '../../message/reading/pieces';
import { chanceLogp } from '../../message/chance';
import type { Ciphertext } from '../ciphertext';

const NO_KEY = partialKey(caesarKey(0));
const CHARACTER = new RegExp(`[^\\s${PLAIN_SPAN}]`, 'gu');
const COST = 0.05;

type Reading = Pick<KeyProblem, 'message' | 'sample' | 'spacing' | 'logPrior' | 'evidence'>;

function problemOf(
  text: string,
  reading: Reading,
  logpIn: (language: Language) => number,
): KeyProblem {
  function startSearch(language: Language): KeySearch {
    const textLogp = logpIn(language);
    const best: Candidate = { key: NO_KEY, name: '', textLogp, keyLogp: 0, score: textLogp };
    return { best, ranked: () => [best], *run(): Generator<void, void, void> {} };
  }
  const { message, sample, spacing, logPrior, evidence } = reading;
  return {
    message,
    sample,
    spacing,
    logPrior,
    evidence,
    keyLogp: 0,
    cost: COST,
    startSearch,
    writeKey: () => undefined,
    decipher: () => substitute(sample.symbols, NO_KEY),
    writer: () => () => ({ letters: [], gaps: [text] }),
  };
}

/** Each character as a letter that no key touches. Its code serves only to tell it from most others. */
function asCharacters(text: string): Reading {
  const { spellings, gaps } = cutAt(text, CHARACTER);
  const message: Message = {
    kind: 'letters',
    alphabet: LATIN,
    symbols: Uint8Array.from(spellings, (one) => KEPT + ((one.codePointAt(0) ?? 0) % LATIN.length)),
    kept: spellings,
    capitals: new Uint8Array(spellings.length),
    gaps,
    names: [...LATIN],
  };
  return { message, sample: message, spacing: 'words', logPrior: 0, evidence: 0 };
}

/** ln p of each character of a text that the language models cannot judge. Undefined if they can. */
function characterLogp(
  { text, evidence = 0 }: Ciphertext,
  { proseLogp }: Language,
): number | undefined {
  if (hasOwnForm(text)) return proseLogp;
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const latin = count(/[a-z]/gi);
  if (evidence > 0 && count(/[^\0-\u024f\p{Cf}]/gu) > latin) return proseLogp;
  return latin === 0 ? -Math.LN10 : undefined;
}

/**
 * A password or a token: one short string that mixes kinds of character. Other random letters, such as a flag's,
 * are likelier to be a cipher or a layer that is still unsolved.
 */
const isToken = (text: string): boolean =>
  /^[^\s{]{1,64}$/.test(text.trim()) &&
  /\d|[a-z][A-Z]/.test(text) &&
  findEncodedSpans(text).length === 0;

/** The decoded text as it stands: as data, as prose, or as random letters such as a password's. */
export function verbatimProblems(
  ciphertext: Ciphertext,
  language: Language,
  asLetters: () => KeyProblem[],
): KeyProblem[] {
  const { text, clues, evidence = 0 } = ciphertext;
  if (clues.length > 0) return [];
  const each = characterLogp(ciphertext, language);
  if (each !== undefined) {
    const reading = asCharacters(text);
    const isCredible = evidence > 0 || hasOwnForm(text);
    return isCredible ? [problemOf(text, reading, () => each * reading.sample.symbols.length)] : [];
  }
  return asLetters().map((problem) => {
    const { sample, spacing } = problem;
    const asRandom = evidence > 0 && isToken(text) ? chanceLogp(sample, spacing) : -Infinity;
    return problemOf(text, problem, (model) =>
      Math.max(asRandom, plaintextScorer(model, sample, spacing)(problem.decipher(NO_KEY))),
    );
  });
}
