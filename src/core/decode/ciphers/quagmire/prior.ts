// What a key costs, and the words that spell it.
import { logFactorial, maxBy, range, sum } from '../../../arrays';
import { fromCodes, LATIN } from '../../language/alphabet';
import type { Lexicon } from '../../language/lexicon/lexicon';
import { NONE, ROOT } from '../../language/lexicon/word-trie';
import { keywordLogp } from '../../search/keywords';
import { priorOf as vigenerePrior } from '../periodic/prior';
import { modulo, SIZE, VIGENERE } from '../periodic/tableau';
import {
  alphabetAt,
  CIPHER,
  headLength,
  KEYED,
  PLAIN,
  SHIFTS,
  shiftsOf,
  typeOf,
  TYPES,
} from './alphabets';
import { indicatorAt, type Keywords } from './key';

/** The shares of keyed alphabets that start with one word, with other letters such as a phrase's, and that are random. */
const SHARES = { word: 0.6, head: 0.3, random: 0.1 };
export const LONGEST_HEAD = 16;
/** ln of the odds that the indicator stands under A, and under any one other letter, against the first. */
const UNDER_LOGP = { a: -1, other: -5 };

/** ln p of a keyed alphabet that spells nothing, by the length of its head. */
export const HEAD_LOGP = range(SIZE).map((head) =>
  head <= LONGEST_HEAD
    ? Math.log(SHARES.head / LONGEST_HEAD) - logFactorial(SIZE) + logFactorial(SIZE - head)
    : Math.log(SHARES.random) - logFactorial(SIZE),
);

interface Spelling {
  text: string;
  logp: number;
  isWord: boolean;
}

/** The likeliest keyword that gives an alphabet, or else its head. */
function spellingOf(alphabet: Uint8Array, lexicon: Lexicon): Spelling {
  const head = headLength(alphabet, 0);
  if (head === 0) return { text: '', logp: 0, isWord: false };
  const { trie } = lexicon;
  let best = { text: fromCodes(alphabet.subarray(0, head)), logp: HEAD_LOGP[head], isWord: false };
  // A keyword goes on with a letter that it has used, or with the alphabet's next.
  function walk(node: number, used: number): void {
    const word = used >= head ? trie.wordAt[node] : NONE;
    const logp = word === NONE ? -Infinity : Math.log(SHARES.word) + keywordLogp(lexicon, word);
    if (word !== NONE && (!best.isWord || logp > best.logp))
      best = { text: lexicon.spell(word), logp: Math.max(logp, HEAD_LOGP[head]), isWord: true };
    for (let place = 0; place <= used && place < SIZE; place++) {
      const child = trie.child(node, alphabet[place]);
      if (child !== NONE) walk(child, Math.max(used, place + 1));
    }
  }
  walk(ROOT, 0);
  return best;
}

function alphabetsLogp(key: Uint8Array, lexicon: Lexicon): number {
  return sum(KEYED[typeOf(key)].map((start) => spellingOf(alphabetAt(key, start), lexicon).logp));
}

export function priorOf(
  key: Uint8Array,
  lexicon: Lexicon,
): { keyLogp: number; keyword?: string; words: Keywords } {
  const [plain, cipher] = [PLAIN, CIPHER].map((start) =>
    spellingOf(alphabetAt(key, start), lexicon),
  );
  const indicators = range(SIZE).map((place) => {
    const letters = indicatorAt(key, place);
    const under = place === 0 ? undefined : LATIN[key[PLAIN + place]];
    const underLogp = under === 'a' ? UNDER_LOGP.a : UNDER_LOGP.other;
    const logp = vigenerePrior(VIGENERE, letters, lexicon).keyLogp + (under ? underLogp : 0);
    return { indicator: fromCodes(letters), under, logp };
  });
  const { indicator, under, logp } = maxBy(indicators, (one) => one.logp);
  return {
    keyLogp: alphabetsLogp(key, lexicon) + logp - Math.log(TYPES.length),
    keyword: [plain, cipher].find(({ isWord }) => isWord)?.text,
    words: { plain: plain.text, cipher: cipher.text, indicator, under },
  };
}

/** The numbers that have a reciprocal modulo 26. */
const STRIDES = range(SIZE).filter((stride) => stride % 2 === 1 && stride !== SIZE / 2);

/**
 * Of the keys that act as this one does, that with the likeliest alphabets. Each alphabet may start
 * anywhere, and both may be read at any one stride.
 */
export function likeliestForm(key: Uint8Array, lexicon: Lexicon): Uint8Array {
  const forms = STRIDES.map((stride) => {
    const [plain, cipher] = [PLAIN, CIPHER].map((start) =>
      maxBy(
        range(SIZE).map((first) => ({
          first,
          letters: alphabetAt(key, start).map((_, at) => key[start + modulo(first + stride * at)]),
        })),
        ({ letters }) => spellingOf(letters, lexicon).logp,
      ),
    );
    const reciprocal = STRIDES.find((other) => (other * stride) % SIZE === 1) ?? 1;
    const form = Uint8Array.from([...plain.letters, ...cipher.letters, ...shiftsOf(key)]);
    for (let at = SHIFTS; at < key.length; at++)
      form[at] = modulo(reciprocal * (key[at] + plain.first - cipher.first));
    return form;
  });
  return maxBy([key, ...forms], (form) => alphabetsLogp(form, lexicon));
}
