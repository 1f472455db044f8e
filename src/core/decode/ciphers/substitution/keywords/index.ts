import { sum } from '../../../../arrays';
import type { NamedKey } from '../families/family';
import { logKeyCount, type Key } from '../key';
import { agreesWith, partialKey, type PartialKey } from '../partial-key';
import { toCodes, type Alphabet } from '../../../language/alphabet';
import { lookUp, type Lexicon } from '../../../language/lexicon/lexicon';
import { NONE } from '../../../language/lexicon/word-trie';
import { completion, shortestHead, UNKNOWN, type Letters } from './keyed-alphabet';
import { keyOf, outlinesOf, type Outline } from './outlines';
import { PHRASE_MARGIN, phrasesFor, type Phrase } from './phrases';

const WHERE = {
  cipher: 'the cipher alphabet',
  plain: 'the plain alphabet',
  both: 'both alphabets',
};
/** Of all messages, shared among three layouts. Half have no offset. */
const LOG_SHARE = Math.log(0.06 / 3);
const OFFSET_LOGP = { none: Math.log(0.5), some: Math.log(0.5 / 25) };
/** A keyword is claimed only if it is so much likelier, in ln, than a chance fit. */
const LEAST_EVIDENCE = 6;
/** The least share of the weight, among all that fit, for a keyword's whole key and for its wording. */
const CLEAR_SHARE = { key: 0.6, keyword: 0.3 };
const MOST_KEYWORDS = 12;
const MOST_STEPS = 150_000;
/** For a keyword that is no word: so many known letters must run in order after it. */
const FEWEST_IN_ORDER = 12;
const SPELLED_LOGP = { atAll: -6, aLetter: -3 };
const WORD_COUNTS = [1, 2, 3];

interface Match extends NamedKey {
  outline: Outline;
  wording: string;
}

function deciphering(outline: Outline, order: Uint8Array): Key {
  const key = new Uint8Array(order.length);
  keyOf(outline).forEach((cipher, plain) => (key[order[cipher]] = order[plain]));
  return key;
}

const spelledLogp = (letters: number): number =>
  SPELLED_LOGP.atAll + SPELLED_LOGP.aLetter * letters;

const knownInHead = (outline: Letters): number =>
  outline.subarray(0, shortestHead(outline)).filter((letter) => letter !== UNKNOWN).length;

/** The letters before the run in order, as a keyword that is no word. All of them must be known. */
function spelledOut(outline: Letters, alphabet: Alphabet): Phrase[] {
  for (let length = Math.max(1, shortestHead(outline)); ; length++) {
    const head = [...outline.subarray(0, length)];
    const inOrder = outline.subarray(length).filter((letter) => letter !== UNKNOWN).length;
    if (head.includes(UNKNOWN) || inOrder < FEWEST_IN_ORDER) return [];
    const whole = completion(outline, head, head[length - 1]);
    if (!whole) continue;
    const keyword = head.map((letter) => alphabet[letter]).join('');
    return length > 2 ? [{ ...whole, keyword, logp: whole.logp + spelledLogp(length) }] : [];
  }
}

/** Whether a key stands out, and its wording too. Several may give one key, as “forest” and “forests” do. */
function clarityOf({ key, keyword }: NamedKey, all: NamedKey[]): 'none' | 'key' | 'wording' {
  const weightOf = (keys: NamedKey[]): number =>
    sum(keys.map(({ logPrior }) => Math.exp(logPrior)));
  const shareOf = (isLike: (other: NamedKey) => boolean): number =>
    weightOf(all.filter(isLike)) / weightOf(all);
  if (shareOf((other) => agreesWith(key, other.key)) < CLEAR_SHARE.key) return 'none';
  return shareOf((other) => other.keyword === keyword) < CLEAR_SHARE.keyword ? 'key' : 'wording';
}

export interface Keywords {
  /** Likeliest first. */
  keys: NamedKey[];
  /** Whether the alphabet is plainly keyed, but by no one word of this lexicon. */
  lacksWord: boolean;
}

/** The keyword alphabets that agree with `key` on the `sure` symbols. */
export function keywordKeys(
  lexicon: Lexicon,
  alphabet: Alphabet,
  key: PartialKey,
  sure: number[],
): Keywords {
  const order = toCodes(alphabet);
  const leastPrior = LEAST_EVIDENCE - logKeyCount(sure.length);
  if (leastPrior > LOG_SHARE - 10) return { keys: [], lacksWord: false };
  const cipherOf = new Int8Array(order.length).fill(UNKNOWN);
  for (const symbol of sure) cipherOf[order.indexOf(key[symbol])] = order.indexOf(symbol);

  const layoutLogp = ({ offset }: Outline): number =>
    LOG_SHARE + OFFSET_LOGP[offset === 0 ? 'none' : 'some'];
  const worded = ({ layout }: Outline, keyword: string): Pick<NamedKey, 'keyword' | 'name'> => ({
    keyword,
    name: `Keyword “${keyword.toUpperCase()}” in ${WHERE[layout]}`,
  });
  const named = (outline: Outline, { keyword, letters, logp }: Phrase): Match => ({
    ...worded(outline, keyword),
    key: partialKey(deciphering({ ...outline, letters }, order)),
    logPrior: layoutLogp(outline) + logp,
    outline,
    wording: keyword,
  });
  const isPlainlyKeyed = (outline: Outline): boolean =>
    layoutLogp(outline) + spelledLogp(knownInHead(outline.letters)) > leastPrior;
  const outlines = outlinesOf(cipherOf).toSorted(
    (a, b) => shortestHead(a.letters) - shortestHead(b.letters),
  );
  const oneSided = outlines.filter(({ layout }) => layout !== 'both');
  const found = oneSided.flatMap((outline) =>
    spelledOut(outline.letters, alphabet).map((p) => named(outline, p)),
  );
  const budget = { steps: MOST_STEPS };
  let floor = leastPrior;
  for (const count of WORD_COUNTS) {
    for (const outline of outlines) {
      // Some string of rare words fits almost any outline. It must be likelier than mere letters.
      const leastLogp = Math.max(
        floor - layoutLogp(outline),
        count > 1 ? spelledLogp(knownInHead(outline.letters)) : -Infinity,
      );
      const phrases = phrasesFor(lexicon, outline.letters, order, { count, leastLogp }, budget);
      for (const key of phrases.map((phrase) => named(outline, phrase))) {
        found.push(key);
        floor = Math.max(floor, key.logPrior - PHRASE_MARGIN);
      }
    }
  }
  const likeliest = found
    .filter(({ logPrior }) => logPrior > leastPrior)
    .toSorted((a, b) => b.logPrior - a.logPrior)
    .slice(0, MOST_KEYWORDS);
  const keys = likeliest.map(({ outline, wording, ...key }): NamedKey => {
    const clarity = clarityOf(key, likeliest);
    if (clarity === 'wording') return key;
    // Its different letters are what the wordings have in common, and give the same alphabet.
    if (clarity === 'key' && isPlainlyKeyed(outline))
      return { ...key, ...worded(outline, [...new Set(wording.replace(/[ ']/g, ''))].join('')) };
    return { ...key, keyword: undefined, name: 'Keyed alphabet' };
  });
  const isWord =
    keys[0]?.keyword !== undefined &&
    !keys[0].keyword.includes(' ') &&
    lookUp(lexicon, keys[0].keyword) !== NONE;
  return { keys, lacksWord: !isWord && (keys.length > 0 || oneSided.some(isPlainlyKeyed)) };
}
