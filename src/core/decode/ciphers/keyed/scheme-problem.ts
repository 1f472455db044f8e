import type { Language } from '../../language/language';
import { plaintextScorer, wordFinder } from '../../language/plaintext';
import { openingExcerpt } from '../../message/excerpt';
import { opening, substitute, type Message, type Writing } from '../../message/message';
import { spacingLogPrior } from '../../message/spacing';
import { turnedRound, type Reversal } from '../../message/direction';
import { backwardLanguage } from '../../language/model/backward-model';
import { writeOut } from '../../message/write-out';
import { KEPT } from '../../language/alphabet';
import { plainSpacing, type KeyProblem } from '../key-problem';
import type { Candidate, KeySearch } from '../key-search';
import type { Ciphertext } from '../ciphertext';
import { cribLogp, cribsIn } from './cribs';
import type { Scheme } from './scheme';

const AS_WRITTEN = Uint8Array.from({ length: 2 * KEPT }, (_, code) => code % KEPT);
/** To score one key, against a search. */
const GIVEN_KEY_COST = 0.01;

/** A scheme, the part of its message that is scored, and the way that its plaintext runs. */
interface Setting {
  scheme: Scheme;
  sample: Message;
  reversal?: Reversal;
}

/** A plaintext's letter codes, and the message that gives them their spaces, marks and capitals. */
function plaintextOf(
  { scheme, reversal }: Setting,
  key: Uint8Array,
  part: Message,
): [Uint8Array, Message] {
  const { length } = part.symbols;
  const own = scheme.layOut?.(key, length);
  const letters = own ? substitute(own.symbols, AS_WRITTEN) : scheme.decipher(key, length);
  return reversal ? turnedRound(letters, own ?? part, reversal) : [letters, own ?? part];
}

/** So much of a long message is read by letter n-grams, to correct the score of its sample. */
const MOST_CORRECTED = 3_000;

/**
 * How much better the text reads beyond its sample, by letter n-grams and on the sample's scale. Keys that
 * start a text elsewhere, or turn it round, sample other words, and that noise would outweigh a garbled end.
 */
function sampleCorrection(
  setting: Setting,
  key: Uint8Array,
  inSample: Uint8Array,
  { letterNgrams }: Language,
): number {
  const { scheme, sample } = setting;
  if (sample === scheme.message || scheme.commutesWithReversal) return 0;
  const [longer] = plaintextOf(setting, key, opening(scheme.message, MOST_CORRECTED));
  const meanLogp = (letters: Uint8Array): number =>
    letterNgrams.runLogp(letters.length, (at) => letters[at]) / Math.max(1, letters.length);
  return inSample.length * (meanLogp(longer) - meanLogp(inSample));
}

function startSearch(
  setting: Setting,
  { clues, key: given }: Ciphertext,
  language: Language,
): KeySearch & { add(key: Uint8Array): void } {
  const { scheme, sample, reversal } = setting;
  const cribs = cribsIn(clues);
  const scoreInSample = plaintextScorer(language, sample, scheme.spacing);
  const isWhole = sample === scheme.message;
  /** By plaintext, as two keys may give the same one. */
  const found = new Map<string, Candidate>();
  let best: Candidate | undefined;

  function add(key: Uint8Array): void {
    const [letters, layout] = plaintextOf(setting, key, sample);
    const id = letters.join() + (layout === sample ? '' : layout.gaps.join());
    const known = found.get(id);
    const scorer =
      layout === sample
        ? scoreInSample
        : plaintextScorer(language, layout, plainSpacing(scheme, layout));
    const missing = (): number =>
      cribLogp(isWhole ? letters : plaintextOf(setting, key, scheme.message)[0], cribs);
    const textLogp =
      known?.textLogp ??
      scorer(letters) +
        sampleCorrection(setting, key, letters, language) +
        (cribs.length > 0 ? missing() : 0);
    const prior = { ...scheme.prior(key, language), ...(given !== undefined && { keyLogp: 0 }) };
    const score = textLogp + prior.keyLogp + (prior.channelLogp ?? 0);
    if (known && known.score >= score) return;
    const candidate = { ...prior, key: key.slice(), textLogp, score };
    found.set(id, candidate);
    if (!best || score > best.score) best = candidate;
  }

  return {
    add,
    get best(): Candidate | undefined {
      return best;
    },
    ranked: () => [...found.values()].sort((a, b) => b.score - a.score),
    *run(depth): Generator<void, void, void> {
      if (given !== undefined) return add(scheme.readKey(given));
      const asEnciphered = reversal && {
        language: backwardLanguage(language),
        cribs: cribs.map((crib) => crib.toReversed()),
      };
      for (const keys of scheme.search({
        language,
        depth,
        cribs,
        best: best?.key,
        ...asEnciphered,
      })) {
        keys.forEach(add);
        yield;
      }
    },
  };
}

function problemOf(setting: Setting, ciphertext: Ciphertext, logPrior: number): KeyProblem {
  const { scheme, sample, reversal } = setting;
  const { message, spacing, variant, keyLogp, channelLogp, cost, evidence, writeKey } = scheme;
  return {
    message,
    sample,
    spacing,
    variant,
    isUnusual: scheme.isUnusual,
    lettersPerSymbol: scheme.lettersPerSymbol,
    enciphersBreaks: scheme.enciphersBreaks,
    reversal,
    ...(ciphertext.key === undefined ? { keyLogp, cost } : { keyLogp: 0, cost: GIVEN_KEY_COST }),
    channelLogp,
    evidence,
    logPrior,
    writeKey,
    keySpaces: {
      shapeOf: scheme.shapeOf,
      keySpace: scheme.keySpace,
      plaintext: (key, length) => plaintextOf(setting, key, opening(message, length)),
    },
    startSearch(language, seeds): KeySearch {
      const search = startSearch(setting, ciphertext, language);
      for (const { key } of seeds) search.add(key);
      return search;
    },
    decipher: (key) => plaintextOf(setting, key, sample)[0],
    writer:
      (language) =>
      (key): Writing => {
        const [letters, layout] = plaintextOf(setting, key, message);
        const own = plainSpacing(scheme, layout);
        return writeOut(language, layout, own, letters, wordFinder(language, layout, own)(letters));
      },
  };
}

/** Gives a kind of cipher scoring by words, cribs, a given key, a plaintext that runs backwards, and writing out. */
export function keyProblems(scheme: Scheme, ciphertext: Ciphertext): KeyProblem[] {
  const { message, spacing, logPrior = 0, commutesWithReversal, isUnusual } = scheme;
  const sample = openingExcerpt(message, scheme.sampleLength);
  // Both refuse at once what cannot be used.
  cribsIn(ciphertext.clues);
  if (ciphertext.key !== undefined) scheme.readKey(ciphertext.key);
  const layoutLogPrior = logPrior + spacingLogPrior(message, sample, spacing);
  const reversals: Reversal[] = spacing === 'words' ? ['whole', 'words'] : ['whole'];
  return [undefined, ...(commutesWithReversal || isUnusual ? [] : reversals)].map((reversal) =>
    problemOf({ scheme, sample, reversal }, ciphertext, layoutLogPrior),
  );
}

/** That a key which the user gives is meant in one of the ways that only some tools have. */
const OTHER_READING_LOG_PRIOR = -2;

/** The problems of a scheme under a given key as another tool would read it, which is `key`. */
export const problemsUnderOtherReading = (
  scheme: Scheme,
  ciphertext: Ciphertext,
  key: string,
): KeyProblem[] =>
  keyProblems(
    { ...scheme, isUnusual: true, logPrior: (scheme.logPrior ?? 0) + OTHER_READING_LOG_PRIOR },
    { ...ciphertext, key },
  );
