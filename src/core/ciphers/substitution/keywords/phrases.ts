import { range } from '../../../arrays';
import type { Lexicon } from '../../../language/lexicon/lexicon';
import { NONE, ROOT } from '../../../language/lexicon/word-trie';
import { UNKNOWN } from './outlines';

export interface Phrase {
  words: number[];
  logp: number;
  /** The keyed alphabet that it gives. */
  letters: Int8Array;
}

const MOST_LETTERS = 20;
/** Keywords are rarer words than those of running text, and seldom the very rarest. */
const COMMONEST_LOGP = -9;
const FURTHER_WORD_LOGP = -2;
const LEAST_LOGP = -32;

/** Walks the lexicon for the phrases of `count` words that key an alphabet like the outline. `order` is the alphabet's codes. */
export function phrasesFor(
  { trie, logp }: Lexicon,
  outline: Int8Array,
  order: Uint8Array,
  count: number,
  budget: { steps: number },
): Phrase[] {
  const all = range(order.length);
  const free = all.filter((letter) => !outline.includes(letter));
  const found: Phrase[] = [];
  const start: number[] = [];
  let leastLogp = LEAST_LOGP;

  function finish(words: number[], total: number): void {
    const letters = [...start, ...all.filter((letter) => !start.includes(letter))];
    if (letters.some((letter, place) => outline[place] !== UNKNOWN && outline[place] !== letter))
      return;
    found.push({ words, logp: total, letters: Int8Array.from(letters) });
    leastLogp = Math.max(leastLogp, total - 3);
  }

  function walk(node: number, length: number, words: number[], before: number): void {
    if (budget.steps-- <= 0 || length > MOST_LETTERS) return;
    const word = trie.wordAt[node];
    const total = before + Math.min(COMMONEST_LOGP + 2 * (count - 1), logp[word]);
    if (word !== NONE && total > leastLogp) {
      if (words.length + 1 === count) finish([...words, word], total);
      else if (total + COMMONEST_LOGP > leastLogp)
        walk(ROOT, length, [...words, word], total + FURTHER_WORD_LOGP);
    }
    const wanted = outline[start.length];
    for (const letter of new Set([...(wanted === UNKNOWN ? free : [wanted]), ...start])) {
      const child = letter === undefined ? NONE : trie.child(node, order[letter]);
      if (child === NONE) continue;
      const isNew = !start.includes(letter);
      if (isNew) start.push(letter);
      walk(child, length + 1, words, before);
      if (isNew) start.pop();
    }
  }

  walk(ROOT, 0, [], 0);
  return found;
}
