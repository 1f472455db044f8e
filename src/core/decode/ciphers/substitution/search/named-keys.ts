import { familyKeys } from '../families';
import type { NamedKey } from '../families/family';
import { caesarKey, invertKey, isShift, readKey } from '../key';
import { agreesWith, partialKey, type PartialKey } from '../partial-key';
import { LATIN, LETTERS } from '../../../language/alphabet';
import type { Language } from '../../../language/language';
import { flagPrefixScorer } from '../../../message/flags';
import { symbolsIn, type Message } from '../../../message/message';
import { oddWordsLogOdds } from '../../../message/odd-words';
import type { Ciphertext } from '../../ciphertext';
import { agreementOn, weightsOf } from '../../weights';
import { keywordKeys, type Keywords } from '../keywords';
import type { NBestList } from './n-best-list';
import type { SubstitutionProblem } from './search';

/** The share of messages that have no key at all. */
const UNKEYED = { never: 1, seldom: 0.9, usually: 0.05 };
/**
 * The families are sifted by letter counts, then by the n-grams of the opening letters. Each sieve keeps
 * so many keys times letters, as a short message says less.
 */
const SIFTED = { opening: 64, byCounts: 2_000, byNgrams: 128 };
/** A keyword is sought from the letters that hold this share of the weight. It settles the rest. */
const TRUSTED_SHARES = [0.9, 0.9999];
const TRUST_TEMPERATURE = 1.8;

/** Whether the symbols have an order, in which a shift or a keyword could be. */
const isOrdered = ({ kind, names }: Message, ciphertext: Ciphertext): boolean =>
  ciphertext.keyed === 'seldom' ||
  (ciphertext.keyed === 'usually' &&
    !ciphertext.names &&
    kind !== 'symbols' &&
    names.slice(0, LATIN.length).every(Boolean));

const obeying = (keys: NamedKey[], starts: PartialKey[]): NamedKey[] =>
  keys.filter(({ key }) => starts.some((start) => agreesWith(start, key)));

function likeliest(
  keys: NamedKey[],
  count: number,
  logpOf: (key: PartialKey) => number,
): NamedKey[] {
  return keys
    .map((named) => ({ named, logp: named.logPrior + logpOf(named.key) }))
    .sort((a, b) => b.logp - a.logp)
    .slice(0, Math.ceil(count))
    .map(({ named }) => named);
}

function sifted(
  keys: NamedKey[],
  { letterShares, letterNgrams }: Language,
  symbols: Uint8Array,
): NamedKey[] {
  const opening = symbols.subarray(0, SIFTED.opening);
  const { length } = opening;
  const letterLogp = letterShares.map((share) => Math.log(share));
  const byCounts = likeliest(keys, SIFTED.byCounts / length, (key) => {
    let logp = 0;
    for (let i = 0; i < length; i++) logp += letterLogp[key[opening[i]]];
    return logp;
  });
  return likeliest(byCounts, SIFTED.byNgrams / length, (key) =>
    letterNgrams.runLogp(length, (i) => key[opening[i]]),
  );
}

/** No key at all, and the best of each small family. */
export function simpleKeys(
  language: Language,
  { message, sample, spacing, ciphertext, starts }: SubstitutionProblem,
): NamedKey[] {
  const ordered = isOrdered(message, ciphertext);
  if (!ordered && ciphertext.keyed !== 'never') return [];
  const name =
    message.kind === 'numbers' ? `In order: ${message.names[0]} is a` : 'Already plain text';
  const key = partialKey(caesarKey(0));
  const isAsTyped = spacing === 'words' && message.kind === 'letters' && !ciphertext.names;
  const none = {
    key,
    textLogOdds: isAsTyped ? oddWordsLogOdds(language, sample, message) : 0,
    name: ciphertext.isDecoded ? '' : name,
    logPrior: Math.log(UNKEYED[ciphertext.keyed]),
  };
  const prefixLogOdds = flagPrefixScorer(message);
  const withPrefix = (named: NamedKey): NamedKey => ({
    ...named,
    logPrior: named.logPrior + prefixLogOdds(named.key),
  });
  const families = obeying(ordered ? familyKeys(message.alphabet) : [], starts).map(withPrefix);
  // A shift that is given costs nothing, and keeps its name.
  const given =
    ciphertext.key && isShift(ciphertext.key) && partialKey(invertKey(readKey(ciphertext.key)));
  const likely = given
    ? obeying(families, [given]).map((named) => ({ ...named, logPrior: 0 }))
    : sifted(families, language, message.symbols);
  return [...obeying([withPrefix(none)], starts), ...likely];
}

/** Keyword alphabets that are like the list's best key. */
export function keysLikeBest(
  language: Language,
  { message, ciphertext, starts }: SubstitutionProblem,
  list: NBestList,
): Keywords {
  const { best } = list;
  if (!isOrdered(message, ciphertext) || !best || best.name !== undefined)
    return { keys: [], lacksWord: false };
  const symbols = symbolsIn(message.symbols);
  const ranked = list.ranked();
  const weights = weightsOf(ranked, TRUST_TEMPERATURE);
  const shares = symbols.map((symbol) => agreementOn(symbol, ranked, weights));
  const usesAll = symbols.some(
    (symbol) => Math.max(symbol, best.key[symbol]) === LETTERS.length - 1,
  );
  const alphabets = new Set(usesAll ? [message.alphabet] : [LATIN, message.alphabet]);
  let tried = Infinity;
  let lacksWord = false;
  for (const least of TRUSTED_SHARES) {
    const sure = symbols.filter((_, i) => shares[i] >= least);
    if (sure.length === tried) break;
    tried = sure.length;
    const found = [...alphabets].map((alphabet) =>
      keywordKeys(language.lexicon, alphabet, best.key, sure),
    );
    const keys = found.flatMap((keywords) => keywords.keys);
    lacksWord ||= found.some((keywords) => keywords.lacksWord);
    if (keys.length > 0) return { keys: obeying(keys, starts), lacksWord };
  }
  return { keys: [], lacksWord };
}
