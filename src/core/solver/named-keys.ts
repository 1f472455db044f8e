import { range } from '../arrays';
import { caesarKey, invertKey, keyByPlace, keywordKey } from '../cipher/key';
import { LATIN } from '../language/alphabet';
import type { Lexicon } from '../language/lexicon/lexicon';
import type { Message } from '../message/message';
import { partialKey, type PartialKey } from '../cipher/partial-key';

/** A deciphering key that people choose far more often than any one random key. */
export interface NamedKey {
  key: PartialKey;
  name: string;
  /** ln of the share of all messages that use it. */
  logPrior: number;
}

const SHARE = { plain: 0.05, shifts: 0.15, atbash: 0.02, keywords: 0.05 };
/** With fewer symbols, some keyword would fit by chance. */
const FEWEST_FOR_KEYWORD = 9;
const MOST_CORRECTIONS = 2;
const MOST_KEYWORDS = 12;

export function simpleKeys({ kind, names, alphabet }: Message): NamedKey[] {
  const plain = kind === 'letters' ? 'Already plain text' : `In order: ${names[0]} is a`;
  const named = (key: Uint8Array, name: string, share: number): NamedKey => ({
    key: partialKey(key),
    name,
    logPrior: Math.log(share),
  });
  const inOrder = [...new Set([LATIN, alphabet])].flatMap((order) => [
    named(
      keyByPlace(order, (place) => -1 - place),
      'Atbash',
      SHARE.atbash,
    ),
    ...range(order.length)
      .slice(1)
      .map((by) => named(caesarKey(-by, order), `Caesar shift of ${by}`, SHARE.shifts / 25)),
  ]);
  return [named(caesarKey(0), plain, SHARE.plain), ...inOrder];
}

/** How many of the `wanted` letters the keyword's alphabet gets wrong, up to one too many. */
function misses(keyword: Uint8Array, wanted: Int8Array): number {
  let used = -1 << LATIN.length;
  let wrong = 0;
  for (let i = 0, place = 0; place < LATIN.length && wrong <= MOST_CORRECTIONS; i++) {
    const letter = i < keyword.length ? keyword[i] : i - keyword.length;
    if (used & (1 << letter)) continue;
    used |= 1 << letter;
    if (wanted[place] >= 0 && wanted[place] !== letter) wrong++;
    place++;
  }
  return wrong;
}

/** Keyword alphabets that agree with `key` on nearly all of `symbols`, written on either side. */
export function keywordKeys(lexicon: Lexicon, key: PartialKey, symbols: number[]): NamedKey[] {
  if (symbols.length < FEWEST_FOR_KEYWORD) return [];
  return [true, false].flatMap((onCipherSide) => {
    const wanted = new Int8Array(LATIN.length).fill(-1);
    for (const symbol of symbols) {
      if (onCipherSide) wanted[key[symbol]] = symbol;
      else wanted[symbol] = key[symbol];
    }
    // Past the keyword, the alphabet runs in order. Most keys fail that, which saves the scan.
    const tail = wanted.slice(10).filter((letter) => letter >= 0);
    if (tail.filter((letter, i) => letter < tail[i - 1]).length > MOST_CORRECTIONS) return [];

    const found = range(MOST_CORRECTIONS + 1).map((): number[] => []);
    for (let word = 0; word < lexicon.size; word++) {
      found[misses(lexicon.codesOf(word), wanted)]?.push(word);
    }
    return found
      .flat()
      .slice(0, MOST_KEYWORDS)
      .map((word) => {
        const alphabet = keywordKey(lexicon.codesOf(word).filter((code) => code < LATIN.length));
        return {
          key: partialKey(onCipherSide ? invertKey(alphabet) : alphabet),
          name: `Keyword alphabet “${lexicon.spell(word).toUpperCase()}”`,
          // Keywords are rarer words than those of running text.
          logPrior: Math.log(SHARE.keywords) + Math.min(-9, lexicon.logp[word]),
        };
      });
  });
}

/** For a keyword that no lexicon has: the cipher alphabet is in order, but for its start. */
export function looksLikeKeyword(key: PartialKey, symbols: number[]): boolean {
  const FEWEST_IN_ORDER = 10;
  const byPlain = symbols.toSorted((a, b) => key[a] - key[b]);
  const bySymbol = symbols.toSorted((a, b) => a - b).map((symbol) => key[symbol]);
  return [byPlain, bySymbol].some((alphabet) => {
    const tail = alphabet.slice(-FEWEST_IN_ORDER);
    return tail.length === FEWEST_IN_ORDER && tail.every((letter, i) => !(letter < tail[i - 1]));
  });
}
