import { APOSTROPHE } from '../alphabet';
import { joinedElisions } from './elisions';
import type { Language } from '../language';
import type { Token } from '../layout/tokens';
import type { Lexicon } from '../lexicon/lexicon';
import { NONE, ROOT } from '../lexicon/word-trie';
import { unknownWordLogp } from './unknown-word';

/** ln p that a message which shows no apostrophe has left one out, as in "DONT" or "LEAU". */
export const DROPPED_LOGP = -2.5;
/** As in "you've". */
const MOST_AFTER_APOSTROPHE = 2;

/** Looks up the words of one text, allowing for dropped apostrophes if the text shows none. */
export class KnownWords {
  /** Only where the language has elisions, and the message may have dropped their apostrophes. */
  readonly joined: Lexicon | undefined;
  private readonly mayDropApostrophes: boolean;

  constructor(
    private readonly language: Language,
    tokens: Token[],
  ) {
    this.mayDropApostrophes = !tokens.some(({ template }) => template.includes(APOSTROPHE));
    if (language.elides && this.mayDropApostrophes) this.joined = joinedElisions(language);
  }

  /** The likeliest lexicon word that `word` stands for, or NONE. */
  find(word: Uint8Array): number {
    const { trie, logp } = this.language.lexicon;
    const stem = this.shortestStem(word);
    let contraction = NONE;
    let node = ROOT;
    for (let at = 0; at < word.length && node !== NONE; at++) {
      const mark = at < stem ? NONE : trie.child(node, APOSTROPHE);
      if (mark !== NONE && contraction === NONE)
        contraction = trie.find(word, at, word.length, mark);
      node = trie.child(node, word[at]);
    }
    const exact = node === NONE ? NONE : trie.wordAt[node];
    if (exact === NONE) return contraction;
    const rivalLogp =
      contraction === NONE ? this.joinedLogp(word) : logp[contraction] + DROPPED_LOGP;
    return logp[exact] > rivalLogp ? exact : contraction;
  }

  /** ln p of a word that `find` did not. */
  unknownLogp(word: Uint8Array): number {
    return Math.max(unknownWordLogp(this.language, word), this.joinedLogp(word));
  }

  /** The word as it stands, and with an apostrophe in each place that may have lost one. */
  spellingsOf(word: Uint8Array): Uint8Array[] {
    const spellings = [word];
    for (let at = this.shortestStem(word); at < word.length; at++)
      spellings.push(Uint8Array.of(...word.subarray(0, at), APOSTROPHE, ...word.subarray(at)));
    return spellings;
  }

  /** ln p that the lexicon's word `id` is written as `word` is. */
  writingLogp(word: Uint8Array, id: number): number {
    const { wordStart } = this.language.lexicon;
    return wordStart[id + 1] - wordStart[id] > word.length ? DROPPED_LOGP : 0;
  }

  private joinedLogp(word: Uint8Array): number {
    if (!this.joined) return -Infinity;
    const id = this.joined.trie.find(word, 0, word.length);
    return id === NONE ? -Infinity : this.joined.logp[id] + DROPPED_LOGP;
  }

  private shortestStem({ length }: Uint8Array): number {
    return this.mayDropApostrophes ? Math.max(1, length - MOST_AFTER_APOSTROPHE) : length;
  }
}
