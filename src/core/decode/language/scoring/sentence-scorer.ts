import type { Language } from '../language';
import type { Layout } from '../layout/layout';
import { endsSentence, proseWords, respell, tokenize, type Token } from '../layout/tokens';
import { NONE } from '../lexicon/word-trie';
import { SENTENCE_EDGE } from '../model/word-model';
import { KnownWords } from '../words/known-words';
import { nearMissLogp } from '../words/near-miss';
import { endLogp, jointLogp, repeatShare, tokenLogp } from './token-logp';

const MOST_CACHED_TYPES = 50_000;
/** So many codes of five bits each fit a double exactly. */
const LONGEST_NUMBERED_WORD = 10;

/** A distinct spelling. All the tokens that have it share one of these. */
interface WordType {
  id: number;
  spellingLogp: number;
  /** For an unknown word, as a known one with a typo. Worked out when first needed. */
  typoLogp: number | undefined;
  /** In the plaintext that is being scored: its tokens so far, and whether any is written as a name. */
  count: number;
  isCapitalized: boolean;
}

/** A token's latest ln p, with all that it was worked out from. */
interface Term {
  token: Token;
  spelling: Uint8Array;
  type: WordType | undefined;
  earlier: number;
  previous: number;
  id: number;
  spellingLogp: number;
  repeats: number;
  logp: number;
}

function cacheKey(word: Uint8Array): number | string {
  if (word.length > LONGEST_NUMBERED_WORD) return word.join();
  let number = 0;
  for (let i = 0; i < word.length; i++) number = 32 * number + word[i] + 1;
  return number;
}

/**
 * ln p of plaintexts with word breaks. A search scores many that differ in a few letters, so a token
 * is scored again only if it or its context differs from the last call's.
 */
export class SentenceScorer {
  readonly tokens: Token[];
  /** In the latest plaintext: how many distinct words the lexicon lacks. */
  unknownTypes = 0;
  private readonly allowsTypos: boolean;
  private readonly known: KnownWords;
  private readonly terms: Term[];
  private readonly endsSentence: boolean;
  private readonly types = new Map<number | string, WordType>();

  constructor(
    private readonly language: Language,
    layout: Layout,
    { allowsTypos } = { allowsTypos: true },
  ) {
    const tokens = tokenize(layout, proseWords(language));
    this.tokens = tokens;
    this.allowsTypos = allowsTypos;
    this.known = new KnownWords(language, tokens);
    this.endsSentence = endsSentence(layout);
    this.terms = tokens.map((token) => ({
      token,
      spelling: token.template.slice(),
      type: undefined,
      earlier: NONE,
      previous: NONE,
      id: NONE,
      spellingLogp: NaN,
      repeats: 0,
      logp: NaN,
    }));
  }

  logp(letters: Uint8Array): number {
    const { language, terms } = this;
    this.readTypes(letters);
    this.unknownTypes = 0;
    let total = 0;
    let earlier = NONE;
    let previous = NONE;
    for (let at = 0; at < terms.length; at++) {
      const term = terms[at];
      const { token } = term;
      const type = term.type as WordType;
      const { id } = type;
      const spellingLogp = this.spellingLogp(type, term.spelling);
      const repeats = type.count++;
      if (id === NONE && repeats === 0) this.unknownTypes++;
      const isStale =
        term.id !== id ||
        term.spellingLogp !== spellingLogp ||
        term.previous !== previous ||
        term.earlier !== earlier ||
        term.repeats !== repeats;
      if (isStale) {
        term.id = id;
        term.spellingLogp = spellingLogp;
        term.previous = previous;
        term.earlier = earlier;
        term.repeats = repeats;
        term.logp =
          jointLogp(language, token, earlier, previous) +
          tokenLogp(language, token, earlier, previous, id, spellingLogp, repeatShare(repeats, at));
      }
      total += term.logp;
      earlier = token.joint === 'stop' ? SENTENCE_EDGE : token.joint === 'cut' ? NONE : previous;
      previous = id;
    }
    return total + endLogp(language, earlier, previous, this.endsSentence);
  }

  /** In the latest plaintext: ln p of a token's spelling, which is near 0 for a known word. */
  spellingLogpAt(token: number): number {
    return this.terms[token].spellingLogp;
  }

  /** In the latest plaintext: ln p of a token in its context, and of the punctuation before it. */
  tokenLogpAt(token: number): number {
    return this.terms[token].logp;
  }

  private readTypes(letters: Uint8Array): void {
    const isFull = this.types.size > MOST_CACHED_TYPES + this.terms.length;
    if (isFull) this.types.clear();
    for (const term of this.terms) {
      if (respell(term.token, letters, term.spelling) || isFull || !term.type)
        term.type = this.typeOf(term.spelling);
      term.type.count = 0;
      term.type.isCapitalized = false;
    }
    for (const { token, type } of this.terms)
      if (type && token.casing === 'capital' && token.joint !== 'stop') type.isCapitalized = true;
  }

  private typeOf(word: Uint8Array): WordType {
    const key = cacheKey(word);
    let type = this.types.get(key);
    if (type) return type;
    const id = this.known.find(word);
    const spellingLogp =
      id === NONE ? this.known.unknownLogp(word) : this.known.writingLogp(word, id);
    type = { id, spellingLogp, typoLogp: undefined, count: 0, isCapitalized: false };
    this.types.set(key, type);
    return type;
  }

  /** An unknown word with a capital is taken for a name, never for a typo. */
  private spellingLogp(type: WordType, word: Uint8Array): number {
    if (type.id !== NONE || type.isCapitalized || !this.allowsTypos) return type.spellingLogp;
    type.typoLogp ??= nearMissLogp(this.language.lexicon, word);
    return Math.max(type.spellingLogp, type.typoLogp);
  }
}
