import { spellToken, tokenize, type Token, type WordRule } from '../language/layout/tokens';
import { repeatShare } from '../language/scoring/token-logp';
import type { Message } from './message';

export interface CipherToken extends Token {
  /** An index into `words`. */
  word: number;
  /** The share of the tokens before it that are the same word. */
  repeatShare: number;
}

/** A message's tokens, grouped by their symbols. Under a simple substitution each group is one word. */
export interface CipherWords {
  /** The distinct words, in symbols. */
  words: Uint8Array[];
  tokens: CipherToken[];
}

export function cipherWords(message: Message, rule: WordRule): CipherWords {
  const words: Uint8Array[] = [];
  const counts: number[] = [];
  const indexOf = new Map<string, number>();
  const tokens = tokenize(message, rule).map((token, at): CipherToken => {
    const symbols = spellToken(token, message.symbols);
    const spelling = symbols.join();
    const word = indexOf.get(spelling) ?? words.length;
    indexOf.set(spelling, word);
    words[word] ??= symbols;
    counts[word] ??= 0;
    const { start, end, template, joint, casing, initials } = token;
    const share = repeatShare(counts[word]++, at);
    return { start, end, template, joint, casing, initials, word, repeatShare: share };
  });
  return { words, tokens };
}
