import { sum } from '../../../arrays';
import { APOSTROPHE, APOSTROPHES } from '../../language/alphabet';
import type { Lexicon } from '../../language/lexicon/lexicon';
import { NONE, ROOT } from '../../language/lexicon/word-trie';
import { lettersUnder, substitute, type Message } from '../../message/message';
import { cipherWords, type CipherWords } from '../../message/cipher-words';
import { tokenize, type WordRule } from '../../language/layout/tokens';
import { tokenFinder } from '../../language/plaintext';
import { openKey } from '../../ciphers/substitution/partial-key';
import { fixed } from '../schedules/fixed';
import type { TrialKey } from '../trial-key';
import { wordUnits, type Units } from './units';
import type { ScoredText, Scorer, IncrementalScore } from './score';

const UNKNOWN_WORD_LOGP = Math.log(2 ** -52);

export const wordScore = (lexicon: Lexicon, word: number): number =>
  word === NONE ? UNKNOWN_WORD_LOGP : lexicon.logp[word];

/** Only an apostrophe stands inside a word, and it is not spelled if the lexicon has none. */
const chapterWords = ({ hasApostrophes }: Lexicon): WordRule => ({
  inside(gap): number[] | undefined {
    if (gap === '') return [];
    if (gap.length > 1 || !APOSTROPHES.includes(gap)) return undefined;
    return hasApostrophes ? [APOSTROPHE] : [];
  },
  before: () => [],
  after: () => [],
});

/** The sum of ln p(word). */
class ChapterScore implements IncrementalScore {
  score = 0;
  revision = 0;
  /** The lexicon word that each distinct word decodes to, or NONE. */
  private readonly wordIds: Int32Array;
  private readonly touched: Int32Array;
  private readonly touchedIds: Int32Array;
  private touchedCount = 0;

  constructor(
    private readonly words: Units,
    private readonly lexicon: Lexicon,
    private readonly key: TrialKey,
  ) {
    this.wordIds = words.repeats.map((_, word) => this.lookUp(word));
    this.touched = new Int32Array(this.wordIds.length);
    this.touchedIds = new Int32Array(this.wordIds.length);
    this.addUpScore();
  }

  rescore(): number {
    const { lexicon, wordIds } = this;
    const { changed } = this.key;
    const { symbolSets, repeats } = this.words;
    let gain = 0;
    let count = 0;
    for (let word = 0; word < wordIds.length; word++) {
      if ((symbolSets[word] & changed) === 0) continue;
      const before = wordIds[word];
      const after = this.lookUp(word);
      if (after === before) continue;
      this.touched[count] = word;
      this.touchedIds[count++] = before;
      wordIds[word] = after;
      gain += repeats[word] * (wordScore(lexicon, after) - wordScore(lexicon, before));
    }
    this.touchedCount = count;
    return gain;
  }

  commit(): void {
    if (this.touchedCount === 0) return;
    this.revision++;
    // Added up afresh, so that rounding cannot drift over a long run.
    this.addUpScore();
  }

  revert(): void {
    for (let i = 0; i < this.touchedCount; i++) this.wordIds[this.touched[i]] = this.touchedIds[i];
  }

  isKnown(word: number): boolean {
    return this.wordIds[word] !== NONE;
  }

  private lookUp(word: number): number {
    const { symbols, start } = this.words;
    const { trie } = this.lexicon;
    const { plainOf } = this.key;
    let node = ROOT;
    for (let at = start[word], end = start[word + 1]; at < end; at++) {
      node = trie.child(node, plainOf[symbols[at]]);
      if (node === NONE) return NONE;
    }
    return trie.wordAt[node];
  }

  private addUpScore(): void {
    let score = 0;
    for (let word = 0; word < this.wordIds.length; word++) {
      score += this.words.repeats[word] * wordScore(this.lexicon, this.wordIds[word]);
    }
    this.score = score;
  }
}

/** The likeliest word of each word's length. It ignores the key, so it is a ceiling on the score. */
function mostLikelyMessage({ words, tokens }: CipherWords, lexicon: Lexicon): ScoredText {
  const likeliest = lexicon.likeliestByLength();
  const lengths = tokens.map(({ word }) => words[word].length);
  const ids = lengths.map((length) => likeliest.get(length) ?? NONE);
  return {
    text: ids.map((id, i) => (id === NONE ? '?'.repeat(lengths[i]) : lexicon.spell(id))).join(' '),
    score: sum(ids.map((id) => wordScore(lexicon, id))),
  };
}

/** As in the book: single words, a fixed temperature, and no heed to clues. */
export function chapterScorer(message: Message, lexicon: Lexicon): Scorer {
  const rule = chapterWords(lexicon);
  const tokens = cipherWords(message, rule);
  const units = wordUnits(tokens);
  return {
    message,
    spacing: 'words',
    units,
    lexicon,
    placements: [openKey(message.alphabet)],
    wordFinder(part) {
      const find = tokenFinder(tokenize(part, rule), (word) =>
        lexicon.trie.find(word, 0, word.length),
      );
      return (key) => find(substitute(part.symbols, key));
    },
    write: (part, key) => ({ letters: lettersUnder(part, key), gaps: part.gaps }),
    ceiling: () => mostLikelyMessage(tokens, lexicon),
    schedule: fixed,
    attach: (key) => new ChapterScore(units, lexicon, key),
  };
}
