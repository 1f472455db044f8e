import type { Lexicon } from '../../../language/lexicon/lexicon';
import { NONE, ROOT } from '../../../language/lexicon/word-trie';
import { completion, shortestHead, UNKNOWN, type Letters } from './keyed-alphabet';

export interface Phrase {
  keyword: string;
  logp: number;
  /** The keyed alphabet that it gives. */
  letters: Letters;
}

const MOST_LETTERS = 20;
/** Keywords are rarer words than those of running text, and seldom the very rarest. */
const COMMONEST_LOGP = -9;
const FURTHER_WORD_LOGP = -2;
/** A phrase is dropped if an earlier one is so much likelier. */
export const PHRASE_MARGIN = 3;

/** A rare word that is short is mostly an abbreviation, and a phrase is made of everyday words. */
const rarestLogp = (letters: number, count: number): number =>
  Math.max(-6 - 2 * letters, count > 1 ? -14 : -Infinity);

/**
 * Walks the lexicon for the phrases of `count` words that key an alphabet like the outline. `order` is
 * the alphabet's codes.
 */
export function phrasesFor(
  lexicon: Lexicon,
  outline: Letters,
  order: Uint8Array,
  { count, leastLogp }: { count: number; leastLogp: number },
  budget: { steps: number },
): Phrase[] {
  const { trie, logp, wordStart } = lexicon;
  const commonest = COMMONEST_LOGP + 2 * (count - 1);
  if (count * commonest + (count - 1) * FURTHER_WORD_LOGP <= leastLogp) return [];
  const shortest = shortestHead(outline);
  let free = (1 << order.length) - 1;
  for (const letter of outline) if (letter !== UNKNOWN) free &= ~(1 << letter);
  const found: Phrase[] = [];
  const head: number[] = [];
  const words: number[] = [];
  let floor = leastLogp;

  function finish(total: number, last: number): void {
    const whole = head.length >= shortest && completion(outline, head, last);
    if (!whole || total + whole.logp <= floor) return;
    const keyword = words.map((word) => lexicon.spell(word)).join(' ');
    found.push({ keyword, logp: total + whole.logp, letters: whole.letters });
    floor = Math.max(floor, total + whole.logp - PHRASE_MARGIN);
  }

  function endWord(word: number, length: number, used: number, before: number, last: number): void {
    if (logp[word] < rarestLogp(wordStart[word + 1] - wordStart[word], count)) return;
    const total = before + Math.min(commonest, logp[word]);
    const wordsLeft = count - words.length - 1;
    if (total + wordsLeft * (commonest + FURTHER_WORD_LOGP) <= floor) return;
    words.push(word);
    if (wordsLeft === 0) finish(total, last);
    else walk(ROOT, length, used, total + FURTHER_WORD_LOGP);
    words.pop();
  }

  /** The next letter is a repeat, one of `used`, or else the outline's next. */
  function walk(node: number, length: number, used: number, before: number): void {
    if (budget.steps-- <= 0 || length >= MOST_LETTERS) return;
    const wanted = outline[head.length];
    for (let left = used | (wanted === UNKNOWN ? free : 1 << wanted); left; left &= left - 1) {
      const bit = left & -left;
      const letter = 31 - Math.clz32(bit);
      const child = trie.child(node, order[letter]);
      if (child === NONE) continue;
      const word = trie.wordAt[child];
      if (!(used & bit)) head.push(letter);
      if (word !== NONE) endWord(word, length + 1, used | bit, before, letter);
      walk(child, length + 1, used | bit, before);
      if (!(used & bit)) head.pop();
    }
  }

  walk(ROOT, 0, 0, 0);
  return found;
}
