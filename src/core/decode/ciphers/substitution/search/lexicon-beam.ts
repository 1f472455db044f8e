import { APOSTROPHE, MOST_LETTERS, OPEN } from '../../../language/alphabet';
import type { Language } from '../../../language/language';
import { lookAheadOf } from '../../../language/lexicon/look-ahead';
import { NONE, ROOT } from '../../../language/lexicon/word-trie';
import { CONTEXT_BASE, type LetterModel } from '../../../language/model/letter-model';
import { SENTENCE_EDGE } from '../../../language/model/word-model';
import { interpolate } from '../../../language/scoring/token-logp';
import { firstLetterIn, freeLetters, type PartialKey } from '../partial-key';
import { Beam } from '../../../search/beam';

const MARGIN = 25;
/** The weight of the letter n-grams, which stand for the words that are still to be read. */
const REST_WEIGHT = 0.85;
/** Settling a symbol seldom costs less than this at each later place that has it. */
const LEAST_RECURRENCE_COST = 2;
/** One more letter of context seldom adds more than this to n n-grams, times the root of n. */
const CONTEXT_ALLOWANCE = 0.5;

/** Beside each key: the trie's node for the word so far, the two words before it, and a hash of the key. */
const [NODE, PREVIOUS, EARLIER, HASH, FIELDS] = [0, 1, 2, 3, 4];
/** The ways to go on before reading a letter, as bits. A choice is a letter times WAYS, plus these. */
const [ADDS_APOSTROPHE, ENDS_WORD, WAYS] = [1, 2, 4];

/** One place in the message. */
interface Place {
  symbol: number;
  /** Whether the symbol gets its letter here. */
  isNew: boolean;
  /** Laid end to end. For a new symbol, the later n-grams that it changes; otherwise the one that ends here. */
  ngrams: Uint8Array;
  /** The most that those are likely to add to a score. */
  mostGain: number;
}

function placesOf(ngrams: Uint8Array[], start: PartialKey): Place[] {
  const symbols = ngrams.map((ngram) => ngram[ngram.length - 1]);
  const isSettled = Array.from(start, (letter) => letter !== OPEN);
  return symbols.map((symbol, at) => {
    if (isSettled[symbol]) return { symbol, isNew: false, ngrams: ngrams[at], mostGain: 0 };
    isSettled[symbol] = true;
    const changed = ngrams.filter(
      (ngram, i) => i > at && isSettled[symbols[i]] && ngram.includes(symbol),
    );
    const recurrences = changed.filter((ngram) => ngram.at(-1) === symbol).length;
    return {
      symbol,
      isNew: true,
      ngrams: Uint8Array.from(changed.flatMap((ngram) => [...ngram])),
      mostGain:
        CONTEXT_ALLOWANCE * Math.sqrt(changed.length - recurrences) -
        LEAST_RECURRENCE_COST * recurrences,
    };
  });
}

/** Under the key that starts at `keys[key]`. An n-gram whose last letter is open counts for nothing. */
function restLogp(model: LetterModel, ngrams: Uint8Array, keys: Uint8Array, key: number): number {
  let logp = 0;
  for (let at = 0; at < ngrams.length; at++) {
    let context = 0;
    for (const end = at + model.contextLength; at < end; at++)
      context = context * CONTEXT_BASE + keys[key + ngrams[at]];
    const letter = keys[key + ngrams[at]];
    if (letter !== OPEN) logp += model.logp(context, letter);
  }
  return REST_WEIGHT * logp;
}

class LexiconSearch {
  readonly beam: Beam;
  private readonly lookAhead: Float32Array;
  private states: Int32Array;
  private spareStates: Int32Array;
  /** A hash table of the states met at this place. One that is overwritten only costs time. */
  private readonly met: Int32Array;
  /** By letter, for one parent: what giving it to the new symbol adds to the rest's score. */
  private readonly gains = new Float64Array(MOST_LETTERS);

  constructor(
    private readonly language: Language,
    start: PartialKey,
    width: number,
  ) {
    this.beam = new Beam(start, width, MARGIN);
    this.lookAhead = lookAheadOf(language.lexicon);
    this.states = new Int32Array(width * FIELDS);
    this.spareStates = new Int32Array(width * FIELDS);
    this.met = new Int32Array(4 * width);
    this.states.set([ROOT, SENTENCE_EDGE, NONE]);
  }

  read(place: Place): void {
    this.met.fill(0);
    for (let parent = 0; parent < this.beam.size; parent++)
      if (!this.recombines(parent * FIELDS)) this.offerLetters(place, parent);
    this.beam.advance((keys, at, choice, parent) => {
      keys[at + place.symbol] = Math.trunc(choice / WAYS);
      this.follow(parent * FIELDS, (at / this.beam.spacing) * FIELDS, choice);
    });
    [this.states, this.spareStates] = [this.spareStates, this.states];
  }

  /** Whether a better reading has come to the same node under the same key, by other word breaks. */
  private recombines(state: number): boolean {
    const { met, states } = this;
    const id = (Math.imul(states[state + HASH] + states[state + NODE], 0x85ebca6b) >>> 1) | 1;
    const wasMet = met[(id >> 1) % met.length] === id;
    met[(id >> 1) % met.length] = id;
    return wasMet;
  }

  private offerLetters({ symbol, isNew, ngrams, mostGain }: Place, parent: number): void {
    const { beam, lookAhead, states, gains } = this;
    const { lexicon, letterNgrams } = this.language;
    const { trie } = lexicon;
    const { keys } = beam;
    const state = parent * FIELDS;
    const key = parent * this.beam.spacing;
    const node = states[state + NODE];
    const letters = isNew ? freeLetters(keys, key) : 1 << keys[key + symbol];
    const before = restLogp(letterNgrams, ngrams, keys, key);
    // Words now score this place, so its letter n-gram no longer does.
    const base = beam.scores[parent] - lookAhead[node] - (isNew ? 0 : before);
    let hasGain = 0;
    for (let way = 0; way < WAYS; way++) {
      const reached = way & ADDS_APOSTROPHE ? trie.child(node, APOSTROPHE) : node;
      if (reached === NONE || (way & ENDS_WORD && trie.wordAt[reached] === NONE)) continue;
      const from = way & ENDS_WORD ? ROOT : reached;
      const score = way & ENDS_WORD ? base + this.wordLogp(state, trie.wordAt[reached]) : base;
      if (score + mostGain <= beam.floor) continue;
      for (let left = trie.branches[from] & letters; left; left &= left - 1) {
        const letter = firstLetterIn(left);
        const total = score + lookAhead[trie.child(from, letter)];
        if (total + mostGain <= beam.floor) continue;
        if (isNew && !(hasGain & (1 << letter))) {
          hasGain |= 1 << letter;
          // The parent's key is read no more, and each child gets its own letter here.
          keys[key + symbol] = letter;
          gains[letter] = restLogp(letterNgrams, ngrams, keys, key) - before;
        }
        beam.offer(isNew ? total + gains[letter] : total, parent, letter * WAYS + way);
      }
    }
  }

  private wordLogp(state: number, word: number): number {
    const { states, language } = this;
    const logp = language.words.trigram(states[state + EARLIER], states[state + PREVIOUS], word);
    return interpolate(logp, language.lexicon.logp[word]);
  }

  /** Writes the state that a choice leads to. */
  private follow(from: number, to: number, choice: number): void {
    const { states, spareStates: next } = this;
    const { trie } = this.language.lexicon;
    const letter = Math.trunc(choice / WAYS);
    const endsWord = choice & ENDS_WORD;
    const node = states[from + NODE];
    const reached = choice & ADDS_APOSTROPHE ? trie.child(node, APOSTROPHE) : node;
    next[to + NODE] = trie.child(endsWord ? ROOT : reached, letter);
    next[to + PREVIOUS] = endsWord ? trie.wordAt[reached] : states[from + PREVIOUS];
    next[to + EARLIER] = states[from + (endsWord ? PREVIOUS : EARLIER)];
    // Keys are the same exactly if the letters that they have read are.
    const hash = states[from + HASH];
    next[to + HASH] = Math.imul(hash ^ (hash >>> 15) ^ (letter + 1), 0x2c1b3c6d);
  }
}

/**
 * Reads the message from left to right, as a speech recognizer does, keeping the partial keys under which
 * it is the likeliest run of known words. Letter n-grams give a rest cost for what a key says of the later
 * letters. It finds keys that the letter beam loses, but none for a message with an unknown word.
 */
export function lexiconBeam(
  ngrams: Uint8Array[],
  language: Language,
  start: PartialKey,
  width: number,
): Beam {
  const search = new LexiconSearch(language, start, width);
  for (const place of placesOf(ngrams, start)) search.read(place);
  return search.beam;
}
