import { range } from '../../../arrays';
import type { Lexicon } from '../../language/lexicon/lexicon';
import { NONE, ROOT } from '../../language/lexicon/word-trie';
import { keywordLogp } from '../../search/keywords';
import type { Candidate } from '../key-search';
import { NEGATED, shiftOf, SIZE, type Tableau } from './tableau';

export const LONGEST_KEY = 30;
const LETTER_CODES = range(SIZE);
const FEWEST_WORD_LETTERS = 2;
/** ln of the shares of keys that are any letters, one word and two words, and that are subtracted. */
const SHARE_LOGP = { letters: -1.2, word: -0.5, pair: -2.3, negated: -2.5 };

/** Half of all keys have at most seven letters, and one in seven has more than fifteen. */
export const periodLogp = (period: number): number => -2.4 - 0.14 * Math.max(0, period - 6);

/** Of a key of this period whose letters spell nothing. */
export const lettersLogp = ({ shifts }: Tableau, period: number): number =>
  SHARE_LOGP.letters + periodLogp(period) - period * Math.log(shifts);

interface Phrase {
  words: number[];
  logp: number;
}

/** The likeliest word or pair of words that has, at each place, one of the letters given for it. */
function likeliestPhrase(lexicon: Lexicon, choices: number[][]): Phrase | undefined {
  const { trie } = lexicon;
  let best: Phrase | undefined;
  function walk(node: number, at: number, first: number): void {
    const word = trie.wordAt[node];
    const isWord = word !== NONE && lexicon.codesOf(word).length >= FEWEST_WORD_LETTERS;
    if (at === choices.length) {
      if (!isWord) return;
      const logp =
        keywordLogp(lexicon, word) +
        (first === NONE ? SHARE_LOGP.word : SHARE_LOGP.pair + keywordLogp(lexicon, first));
      if (!best || logp > best.logp)
        best = { words: first === NONE ? [word] : [first, word], logp };
      return;
    }
    if (isWord && first === NONE) walk(ROOT, at, word);
    for (const letter of choices[at]) {
      const child = trie.child(node, letter);
      if (child !== NONE) walk(child, at + 1, first);
    }
  }
  walk(ROOT, 0, NONE);
  return best;
}

/** A key costs the less of its letters and of the words that they spell. */
export function priorOf(
  tableau: Tableau,
  key: Uint8Array,
  lexicon: Lexicon,
): Pick<Candidate, 'keyLogp' | 'keyword'> {
  const asLetters = lettersLogp(tableau, key.length);
  const signLogp = key[0] < NEGATED ? 0 : SHARE_LOGP.negated;
  const phrase = likeliestPhrase(
    lexicon,
    Array.from(key, (code) => [code % NEGATED]),
  );
  if (!phrase || phrase.logp + signLogp <= asLetters) return { keyLogp: asLetters + signLogp };
  return {
    keyLogp: phrase.logp + signLogp,
    keyword: phrase.words.map((word) => lexicon.spell(word)).join(' '),
  };
}

/** The keys that act as this one does and spell words: by Porta's other letters, or when negated. */
export function respellings(tableau: Tableau, key: Uint8Array, lexicon: Lexicon): Uint8Array[] {
  const shifts = Array.from(key, (code) => shiftOf(tableau, code));
  const signs = tableau.negation ? [0, NEGATED] : [0];
  return signs.flatMap((sign) => {
    const choices = shifts.map((shift) =>
      LETTER_CODES.filter((letter) => shiftOf(tableau, letter + sign) === shift),
    );
    if (choices.every((letters, at) => letters.length === 1 && letters[0] + sign === key[at]))
      return [];
    const words = likeliestPhrase(lexicon, choices)?.words;
    const letters = words?.flatMap((word) => [...lexicon.codesOf(word)]);
    return letters ? [Uint8Array.from(letters, (letter) => letter + sign)] : [];
  });
}
